format: 1
id: state-parallel-axis-theorem
subject: Strength of Materials
topic: moment-of-inertia
bloom: remember
marks: 2
text: |
  State the parallel axis theorem for a plane area, and write its equation.
answer:
  - say: Statement
    passage: |
      The moment of inertia of an area about any axis in its plane equals its moment of inertia about the parallel
      axis through its centroid, plus the area times the square of the distance between the two axes.
    marks: 1
  - say: Equation
    passage: |
      $I_{AB} = I_G + A h^2$, where $I_G$ is taken about the centroidal axis, $A$ is the area and $h$ is the
      distance between the axes.
    figure: som-parallel-axes.svg
    marks: 1
