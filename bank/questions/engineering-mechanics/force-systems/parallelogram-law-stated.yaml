format: 1
id: parallelogram-law-stated
subject: Engineering Mechanics
topic: force-systems
bloom: remember
marks: 2
family: parallelogram-law
text: |
  State the law of parallelogram of forces, and write the formula for the magnitude of the resultant.
answer:
  - passage: If two forces at a point are represented in magnitude and direction by two adjacent sides of a parallelogram drawn from that point, their resultant is represented by the diagonal through the point.
    marks: 1
  - passage: $R = \sqrt{P^2 + Q^2 + 2PQ\cos\theta}$, where $\theta$ is the angle between $P$ and $Q$.
    figure: mechanics-parallelogram.svg
    marks: 1
note: The sketch is not asked for.
