format: 1
id: missing-force-for-a-resultant
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 6
family: missing-force
text: |
  The three forces of {{ figure }} and a fourth force $P$, which is not shown, all act at O. The resultant of the four
  is {{ R }}, vertically upwards. Find the magnitude and direction of $P$.
figure:
  draw: forces
  with:
    letters: O
    forces: [{size: F1, angle: 180 deg - alpha}, {size: F2, angle: 180 deg + beta}, {size: F3, angle: 0}]
given:
  F1: {range: [200, 400], step: 50, unit: N}
  F2: {range: [120, 280], step: 40, unit: N}
  F3: {range: [70, 130], step: 20, unit: N}
  alpha: {choices: [30, 35, 50, 60], unit: deg}
  beta: {choices: [20, 25, 30, 40], unit: deg}
  R: {range: [300, 600], step: 50, unit: N}
steps:
  - say: Horizontal components, positive to the right
    passage: The resultant is vertical, so ΣH = 0.
    eq: P_x + F3 - F1*cos(alpha) - F2*cos(beta) = 0
    find: P_x
    unit: N
    marks: 2
  - {say: 'Vertical components, positive upwards', eq: P_y + F1*sin(alpha) - F2*sin(beta) = R, find: P_y, unit: N, marks: 2}
  - {say: Magnitude, eq: P = sqrt(P_x^2 + P_y^2), unit: N, marks: 1}
  - say: Direction
    eq: theta = atan(P_y/P_x)
    unit: deg
    so: $P$ acts upwards and to the right, at {{ theta }} to the horizontal.
    marks: 1
answers: [P, theta]
require: [P_x > 80 N, P_y > 80 N, abs(theta - 45 deg) > 2 deg]
examples:
  - given: {F1: 250, F2: 160, F3: 90, alpha: 60, beta: 40, R: 350}
    expect: {P: 284.05, theta: 56.309}
