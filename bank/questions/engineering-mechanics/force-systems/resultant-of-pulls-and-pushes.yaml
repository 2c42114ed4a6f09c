format: 1
id: resultant-of-pulls-and-pushes
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 6
family: concurrent-resultant
text: |
  Three pulls and two pushes act at the joint O of {{ figure }}. Find the magnitude and direction of their resultant,
  and show it on a sketch.
system: kN-m
figure:
  draw: forces
  with:
    letters: O
    forces:
      - {size: F1, angle: 0}
      - {size: F2, angle: 180 deg + alpha, push: true}
      - {size: F3, angle: 270, push: true}
      - {size: F4, angle: 180 deg - beta}
      - {size: F5, angle: 180 deg + gamma}
given:
  F1: {range: [8, 20], step: 2, unit: kN}
  F2: {range: [15, 35], step: 5, unit: kN}
  F3: {range: [6, 18], step: 3, unit: kN}
  F4: {range: [12, 28], step: 4, unit: kN}
  F5: {range: [7, 13], step: 2, unit: kN}
  alpha: {choices: [30, 35, 40, 50], unit: deg}
  beta: {choices: [25, 30, 35, 40], unit: deg}
  gamma: {choices: [60, 65, 70], unit: deg}
steps:
  - say: Horizontal components, positive to the right
    passage: A push has the effect of an equal pull on the other side of O.
    eq: SigmaH = F1 - F2*cos(alpha) - F4*cos(beta) - F5*cos(gamma)
    unit: kN
    marks: 1.5
  - {say: 'Vertical components, positive upwards', eq: SigmaV = -F2*sin(alpha) - F3 + F4*sin(beta) - F5*sin(gamma), unit: kN, marks: 1.5}
  - {say: Magnitude, eq: R = sqrt(SigmaH^2 + SigmaV^2), unit: kN, marks: 1}
  - {say: Angle with the horizontal, eq: theta = atan(abs(SigmaV/SigmaH)), unit: deg, marks: 1}
  - say: Direction
    passage: Both sums are negative. So the resultant acts downwards and to the left, in the third quadrant.
    figure: {with: {view: resultant}}
    marks: 1
answers: [R, theta]
require: [SigmaH < -8 kN, SigmaV < -8 kN, 25 deg < theta < gamma - 15 deg, abs(theta - 45 deg) > 2 deg]
note: The direction may be given as $180^\circ + \theta$, anticlockwise from the positive x-axis.
mistakes:
  - {name: took the pushes for pulls, eq: SigmaV = F2*sin(alpha) + F3 + F4*sin(beta) - F5*sin(gamma)}
examples:
  - given: {F1: 8, F2: 35, F3: 15, F4: 28, F5: 11, alpha: 40, beta: 30, gamma: 65}
    expect: {R: 58.277, theta: 35.049}
