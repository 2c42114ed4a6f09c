format: 1
id: resultant-from-compass-directions
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 6
family: concurrent-resultant
text: |
  Four level cables pull on the top of a mast:

  1. {{ F1 }} towards the east
  2. {{ F2 }} at {{ alpha }} north of east
  3. {{ F3 }} at {{ beta }} south of west
  4. {{ F4 }} at {{ gamma }} east of south.

  Sketch the forces, and find the magnitude and direction of their resultant.
given:
  F1: {range: [300, 600], step: 50, unit: N}
  F2: {range: [200, 360], step: 40, unit: N}
  F3: {range: [150, 350], step: 50, unit: N}
  F4: {range: [420, 720], step: 60, unit: N}
  alpha: {choices: [35, 40, 50, 60], unit: deg}
  beta: {choices: [25, 30, 35, 55], unit: deg}
  gamma: {choices: [20, 25, 30], unit: deg}
steps:
  - say: The forces, with east to the right and north upwards
    figure:
      draw: forces
      with:
        forces:
          - {size: F1, angle: 0}
          - {size: F2, angle: alpha}
          - {size: F3, angle: 180 deg + beta}
          - {size: F4, angle: 270 deg + gamma, against: vertical}
    marks: 1
  - {say: Components towards the east, eq: SigmaH = F1 + F2*cos(alpha) - F3*cos(beta) + F4*sin(gamma), unit: N, marks: 1.5}
  - {say: Components towards the north, eq: SigmaV = F2*sin(alpha) - F3*sin(beta) - F4*cos(gamma), unit: N, marks: 1.5}
  - {say: Magnitude, eq: R = sqrt(SigmaH^2 + SigmaV^2), unit: N, marks: 1}
  - say: Direction
    eq: theta = atan(abs(SigmaV/SigmaH))
    unit: deg
    so: ΣH is positive and ΣV is negative, so the resultant acts at {{ theta }} south of east.
    marks: 1
answers: [R, theta]
require: [SigmaH > 100 N, SigmaV < -100 N, abs(theta - 45 deg) > 2 deg]
examples:
  - given: {F1: 350, F2: 240, F3: 350, F4: 480, alpha: 60, beta: 30, gamma: 25}
    expect: {R: 546.32, theta: 47.406}
