format: 1
id: conditions-of-equilibrium
subject: Engineering Mechanics
topic: equilibrium
bloom: remember
marks: 2
text: |
  When is a body said to be in equilibrium? State the analytical conditions of equilibrium for coplanar non-concurrent
  forces.
answer:
  - passage: A body is in **equilibrium** when the forces on it have no resultant force and no resultant moment, so that it stays at rest or in uniform motion.
    marks: 0.5
  - points:
      - 'The horizontal components add up to zero: $\Sigma H = 0$.'
      - 'The vertical components add up to zero: $\Sigma V = 0$.'
      - 'The moments about any point add up to zero: $\Sigma M = 0$.'
    each: 0.5
