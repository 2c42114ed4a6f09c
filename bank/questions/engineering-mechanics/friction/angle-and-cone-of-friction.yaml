format: 1
id: angle-and-cone-of-friction
subject: Engineering Mechanics
topic: friction
bloom: understand
marks: 4
family: angle-of-friction
text: |
  Explain the angle of friction and the cone of friction, with sketches. How is the angle of friction related to the
  coefficient of friction?
answer:
  - points:
      - When a body is about to slide, the normal reaction $R$ and the limiting friction $F$ have a resultant $S$. The **angle of friction** $\phi$ is the angle between $S$ and $R$.
      - As the direction of sliding is turned through a full circle, $S$ sweeps out the **cone of friction**. Its axis is the normal, and its semi-vertical angle is $\phi$. A body does not slide while the reaction lies inside the cone.
      - $\tan\phi = F/R = \mu$
    each: 1
  - {figure: mechanics-cone-of-friction.svg, marks: 1}
