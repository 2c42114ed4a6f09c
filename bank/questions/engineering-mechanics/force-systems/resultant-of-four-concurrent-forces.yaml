format: 1
id: resultant-of-four-concurrent-forces
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 6
family: concurrent-resultant
text: |
  Find analytically the magnitude and direction of the resultant of the four forces in {{ figure }}. Show it on a
  sketch.
figure:
  draw: forces
  with:
    letters: O
    forces:
      - {size: F1, angle: alpha}
      - {size: F2, angle: 90 deg + beta, against: vertical}
      - {size: F3, angle: 180}
      - {size: F4, angle: 360 deg - gamma}
given:
  F1: {range: [40, 90], step: 10, unit: N}
  F2: {range: [100, 180], step: 10, unit: N}
  F3: {range: [125, 225], step: 25, unit: N}
  F4: {range: [35, 75], step: 10, unit: N}
  alpha: {choices: [25, 30, 35, 40], unit: deg}
  beta: {choices: [20, 25, 30], unit: deg}
  gamma: {choices: [50, 55, 60], unit: deg}
steps:
  - {say: 'Horizontal components, positive to the right', eq: SigmaH = F1*cos(alpha) - F2*sin(beta) - F3 + F4*cos(gamma), unit: N, marks: 1.5}
  - {say: 'Vertical components, positive upwards', eq: SigmaV = F1*sin(alpha) + F2*cos(beta) - F4*sin(gamma), unit: N, marks: 1.5}
  - {say: Magnitude, eq: R = sqrt(SigmaH^2 + SigmaV^2), unit: N, marks: 1}
  - {say: Angle with the horizontal, eq: theta = atan(abs(SigmaV/SigmaH)), unit: deg, marks: 1}
  - say: Direction
    passage: ΣH is negative and ΣV is positive. So the resultant acts upwards and to the left, in the second quadrant.
    figure: {with: {view: resultant}}
    marks: 1
answers: [R, theta]
require: [SigmaH < -40 N, 20 deg < theta < 80 deg - beta, abs(theta - 45 deg) > 2 deg]
note: The direction may be given as $180^\circ - \theta$, anticlockwise from the positive x-axis.
mistakes:
  - {name: took the second force's angle from the horizontal, eq: SigmaH = F1*cos(alpha) - F2*cos(beta) - F3 + F4*cos(gamma)}
examples:
  - given: {F1: 50, F2: 170, F3: 200, F4: 35, alpha: 30, beta: 30, gamma: 55}
    expect: {R: 264.05, theta: 32.933}
