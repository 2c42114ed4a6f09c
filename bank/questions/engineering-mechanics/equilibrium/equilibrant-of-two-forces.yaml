format: 1
id: equilibrant-of-two-forces
subject: Engineering Mechanics
topic: equilibrium
bloom: remember
marks: 2
family: equilibrant
text: |
  A force of {{ P }} acts towards the east and a force of {{ Q }} acts towards the north, at the same point. Find the
  magnitude and direction of their equilibrant.
given:
  P: {range: [30, 120], step: 10, unit: N}
  Q: {range: [25, 145], step: 10, unit: N}
steps:
  - {say: The equilibrant is as large as the resultant, eq: E = sqrt(P^2 + Q^2), unit: N, marks: 1}
  - say: It is opposite to the resultant
    eq: theta = atan(Q/P)
    unit: deg
    so: The equilibrant acts at {{ theta }} south of west.
    marks: 1
answers: [E, theta]
require: [20 deg < theta < 40 deg or 50 deg < theta < 70 deg]
examples:
  - given: {P: 60, Q: 105}
    expect: {E: 120.93, theta: 60.255}
