format: 1
id: resultant-of-three-pulls
subject: Engineering Mechanics
topic: force-systems
bloom: understand
marks: 4
family: concurrent-resultant
text: |
  Three wires pull on an eye bolt at O, as in {{ figure }}. Find the magnitude and direction of the resultant.
figure:
  draw: forces
  with:
    letters: O
    forces: [{size: F1, angle: 0}, {size: F2, angle: alpha}, {size: F3, angle: 180 deg - beta}]
given:
  F1: {range: [150, 300], step: 25, unit: N}
  F2: {range: [160, 280], step: 20, unit: N}
  F3: {range: [60, 140], step: 20, unit: N}
  alpha: {choices: [55, 60, 65, 70], unit: deg}
  beta: {choices: [25, 30, 35, 40], unit: deg}
steps:
  - {say: 'Horizontal components, positive to the right', eq: SigmaH = F1 + F2*cos(alpha) - F3*cos(beta), unit: N, marks: 1}
  - {say: 'Vertical components, positive upwards', eq: SigmaV = F2*sin(alpha) + F3*sin(beta), unit: N, marks: 1}
  - {say: Magnitude, eq: R = sqrt(SigmaH^2 + SigmaV^2), unit: N, marks: 1}
  - say: Direction
    eq: theta = atan(SigmaV/SigmaH)
    unit: deg
    so: The resultant acts upwards and to the right, at {{ theta }} to the horizontal.
    figure: {with: {view: resultant}}
    marks: 1
answers: [R, theta]
require: [abs(theta - 45 deg) > 2 deg, theta < alpha - 10 deg]
examples:
  - given: {F1: 225, F2: 180, F3: 120, alpha: 65, beta: 40}
    expect: {R: 318.55, theta: 48.962}
