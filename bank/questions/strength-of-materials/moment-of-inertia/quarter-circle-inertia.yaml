format: 1
id: quarter-circle-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: understand
marks: 4
family: part-circle-inertia
text: |
  A lamina is a quarter of a circle of radius {{ R }}. Find its moment of inertia about one straight edge, and about
  the centroidal axis parallel to that edge. Also find its polar moment of inertia about its centroid.
system: N-mm
given:
  R: {range: [30, 350], step: 5, unit: mm}
steps:
  - say: About the straight edge AB, a quarter that of a circle
    eq: I_AB = pi*R^4/16
    unit: mm^4
    marks: 1
  - say: Area, and distance of the centroid from the edge
    eq:
      - A = pi*R^2/4
      - h = 4*R/(3*pi)
    unit: {A: mm^2, h: mm}
    marks: 1
  - say: About the centroidal axis, by the parallel axis theorem
    eq: I_xx = I_AB - A*h^2
    unit: mm^4
    figures: 4
    note: Accept $I_{xx} = 0.055 R^4$.
    marks: 1
  - say: Polar moment of inertia
    passage: $I_p = I_{xx} + I_{yy}$, and these two are equal by symmetry.
    eq: I_p = 2*I_xx
    unit: mm^4
    figures: 4
    marks: 1
answers: [I_AB, I_xx, I_p]
examples:
  - given: {R: 215}
    expect: {I_AB: 4.1955e8, I_xx: 1.1726e8, I_p: 2.3452e8}
