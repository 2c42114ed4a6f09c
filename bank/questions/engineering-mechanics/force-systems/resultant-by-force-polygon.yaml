format: 1
id: resultant-by-force-polygon
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 4
family: graphical-resultant
text: |
  Find graphically the magnitude and direction of the resultant of the forces in {{ figure }}.
figure:
  draw: forces
  with:
    letters: O
    forces:
      - {size: F1, angle: 0}
      - {size: F2, angle: alpha}
      - {size: F3, angle: 180 deg - beta}
      - {size: F4, angle: 180 deg + gamma}
given:
  F1: {range: [50, 80], step: 10, unit: N}
  F2: {range: [45, 75], step: 10, unit: N}
  F3: {range: [30, 60], step: 10, unit: N}
  F4: {range: [20, 35], step: 5, unit: N}
  alpha: {choices: [40, 50, 60], unit: deg}
  beta: {choices: [40, 50, 60], unit: deg}
  gamma: {choices: [20, 30], unit: deg}
steps:
  - say: Polygon of forces
    passage: Choose a scale. Draw the forces head to tail, each parallel to its line of action. Join the first point to the last.
    figure: {with: {view: polygon}}
    marks: 2.5
  - say: The closing side
    eq:
      - H = F1 + F2*cos(alpha) - F3*cos(beta) - F4*cos(gamma)
      - V = F2*sin(alpha) + F3*sin(beta) - F4*sin(gamma)
      - R = sqrt(H^2 + V^2)
      - theta = atan(V/H)
    unit: {H: N, V: N, R: N, theta: deg}
    measured: [R, theta]
    so: The resultant acts through O, upwards and to the right, at {{ theta }} to the horizontal.
    marks: 1.5
answers: {R: {accept: 4%}, theta: {accept: 2 deg}}
require: [H > 25 N]
examples:
  - given: {F1: 70, F2: 65, F3: 50, F4: 35, alpha: 50, beta: 50, gamma: 20}
    expect: {R: 89.335, theta: 58.443}
