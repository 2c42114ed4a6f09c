format: 1
id: resultant-of-perpendicular-forces
subject: Engineering Mechanics
topic: force-systems
bloom: remember
marks: 2
family: parallelogram-law
text: |
  A horizontal pull of {{ P }} and a vertical pull of {{ Q }} act on a hook. Find their resultant and its angle with
  the horizontal.
given:
  P: {range: [60, 200], step: 10, unit: N}
  Q: {range: [50, 250], step: 10, unit: N}
steps:
  - {say: Resultant, eq: R = sqrt(P^2 + Q^2), unit: N, marks: 1}
  - {say: Angle with the horizontal, eq: theta = atan(Q/P), unit: deg, marks: 1}
answers: [R, theta]
require: [20 deg < theta < 40 deg or 50 deg < theta < 70 deg]
mistakes:
  - {name: found the angle with the vertical, eq: theta = 90 deg - theta}
examples:
  - given: {P: 130, Q: 50}
    expect: {R: 139.28, theta: 21.038}
