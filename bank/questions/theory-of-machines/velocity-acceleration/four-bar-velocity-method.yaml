format: 1
id: four-bar-velocity-method
subject: Theory of Machines
topic: velocity-acceleration
bloom: understand
marks: 4
family: four-bar-diagrams
text: Explain, with sketches, how the angular velocities of the coupler and the rocker of a four-bar mechanism are found by the relative velocity method.
answer:
  - figure: {file: four-bar-velocity-diagram.svg, caption: Velocities in a four-bar mechanism}
    marks: 1.5
  - say: Method
    points:
      - Draw the space diagram ABCD to scale. Find the velocity of the crank pin, $v_{BA} = \omega \times AB$.
      - A and D are fixed, so mark a and d as one point. Draw ab perpendicular to AB, in the direction in which B moves, to represent $v_{BA}$ to scale.
      - Draw a line through b perpendicular to BC, and a line through d perpendicular to CD. They meet at c.
      - Measure bc and dc. To scale, they are $v_{CB}$ and $v_{CD}$.
      - The angular velocities are $\omega_{BC} = v_{CB}/BC$ and $\omega_{CD} = v_{CD}/CD$.
    each: 0.5
