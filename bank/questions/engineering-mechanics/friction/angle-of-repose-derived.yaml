format: 1
id: angle-of-repose-derived
subject: Engineering Mechanics
topic: friction
bloom: understand
marks: 4
family: angle-of-friction
text: |
  Define the angle of repose. With a free body diagram, show that it equals the angle of friction.
answer:
  - passage: The **angle of repose** $\alpha$ is the greatest slope of a plane on which a body can rest, held by friction alone.
    marks: 1
  - {figure: mechanics-angle-of-repose.svg, marks: 1}
  - points:
      - Normal to the plane, $R = W\cos\alpha$.
      - Along the plane, as sliding is about to begin, $\mu R = W\sin\alpha$.
      - Dividing, $\mu = \tan\alpha$.
      - The angle of friction has $\tan\phi = \mu$. So $\alpha = \phi$.
    each: 0.5
