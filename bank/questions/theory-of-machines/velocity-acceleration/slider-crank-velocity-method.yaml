format: 1
id: slider-crank-velocity-method
subject: Theory of Machines
topic: velocity-acceleration
bloom: understand
marks: 4
family: slider-crank-diagrams
text: Explain, with sketches, how the velocity of the slider and the angular velocity of the connecting rod of a slider-crank mechanism are found by the relative velocity method.
answer:
  - figure: {file: slider-crank-velocity-diagram.svg, caption: Velocities in a slider-crank mechanism}
    marks: 1.5
  - say: Method
    points:
      - Draw the space diagram OCP to scale. Find the velocity of the crank pin, $v_C = \omega \times OC$.
      - From a pole o, draw oc perpendicular to OC, in the direction in which C moves, to represent $v_C$ to scale.
      - Draw a line through c perpendicular to PC, and a line through o parallel to the line of stroke. They meet at p.
      - Measure op. To scale, it is the velocity of the slider, $v_P$.
      - Measure cp, which gives $v_{PC}$. The angular velocity of the rod is $\omega_{PC} = v_{PC}/PC$.
    each: 0.5
