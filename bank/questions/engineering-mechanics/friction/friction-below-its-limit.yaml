format: 1
id: friction-below-its-limit
subject: Engineering Mechanics
topic: friction
bloom: understand
marks: 2
family: level-pull
text: |
  A trunk weighing {{ W }} is at rest on a level floor, where the coefficient of friction is {{ mu }}. A horizontal
  force of {{ P }} is applied to it. Does it slide? What force of friction acts?
given:
  W: {range: [400, 900], step: 50, unit: N}
  mu: {range: [0.30, 0.50], step: 0.05}
  P: {range: [70, 190], step: 20, unit: N}
steps:
  - {say: Limiting friction, passage: The normal reaction equals the weight., eq: F_max = mu*W, unit: N, marks: 1}
  - say: Friction that acts
    passage: The force is less than this, so the trunk **does not slide**. Friction only balances the force.
    eq: F = P
    unit: N
    marks: 1
answers: [F_max, F]
require: [P < 0.8*F_max]
examples:
  - given: {W: 450, mu: 0.4, P: 110}
    expect: {F_max: 180, F: 110}
