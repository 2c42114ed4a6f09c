format: 1
id: resultant-of-two-unlike-forces
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 2
family: parallel-resultant
text: |
  A force of {{ P }} acts vertically downwards at A. A force of {{ Q }} acts vertically upwards at B, which is {{ a }}
  to the right of A. Find their resultant, and where it crosses the line AB.
given:
  P: {range: [90, 200], step: 10, unit: N}
  Q: {range: [30, 80], step: 10, unit: N}
  a: {range: [0.6, 1.8], step: 0.3, unit: m}
steps:
  - {say: Resultant, eq: R = P - Q, unit: N, so: It acts downwards., marks: 0.5}
  - say: Moments about A, by Varignon's theorem
    passage: The force at B turns anticlockwise about A. To do the same, the downward resultant must lie to the left of A.
    eq: R*x = Q*a
    find: x
    unit: m
    so: It crosses BA produced, {{ x }} to the left of A.
    marks: 1.5
answers: [R, x]
require: [R >= 40 N, R != Q]
examples:
  - given: {P: 190, Q: 30, a: 0.6}
    expect: {R: 160, x: 0.1125}
