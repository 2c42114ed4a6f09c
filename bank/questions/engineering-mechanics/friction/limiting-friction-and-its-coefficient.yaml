format: 1
id: limiting-friction-and-its-coefficient
subject: Engineering Mechanics
topic: friction
bloom: remember
marks: 2
text: |
  Define limiting friction and the coefficient of friction.
answer:
  points:
    - '**Limiting friction** is the greatest force of friction that two surfaces can develop. It acts when one is just about to slide on the other.'
    - 'The **coefficient of friction** is the ratio of the limiting friction to the normal reaction: $\mu = F/R$.'
  each: 1
