format: 1
id: moment-of-forces-on-a-bracket
subject: Engineering Mechanics
topic: force-systems
bloom: understand
marks: 4
text: |
  Three forces act on the bent bar ABCD of {{ figure }}. Find their total moment about A, and state its sense.
figure:
  draw: forces
  with:
    outline: [[0, 0], [0, h], [a, h], [a + b, h]]
    closed: false
    letters: ABCD
    forces:
      - {size: F1, angle: 0, at: [0, h], push: true}
      - {size: F2, angle: 270, at: [a, h], push: true}
      - {size: F3, angle: alpha, at: [a + b, h]}
given:
  F1: {range: [60, 140], step: 20, unit: N}
  F2: {range: [150, 300], step: 25, unit: N}
  F3: {range: [50, 130], step: 20, unit: N}
  alpha: {choices: [30, 35, 40, 55, 60], unit: deg}
  h: {range: [1, 2], step: 0.5, unit: m}
  a: {range: [1, 2], step: 0.5, unit: m}
  b: {range: [1, 2], step: 0.5, unit: m}
steps:
  - {say: Components of the force at D, eq: [H = F3*cos(alpha), V = F3*sin(alpha)], unit: N, marks: 1}
  - {say: 'Moments about A, positive clockwise', eq: M_A = F1*h + F2*a + H*h - V*(a + b), unit: N*m, marks: 2.5}
  - {say: Sense, passage: 'The sum is positive, so the moment is **clockwise**.', marks: 0.5}
answers: [M_A]
require: [M_A > 150 N*m]
mistakes:
  - {name: left out the horizontal component at D, eq: M_A = F1*h + F2*a - V*(a + b)}
examples:
  - given: {F1: 120, F2: 225, F3: 110, alpha: 35, h: 1.5, a: 1.5, b: 2}
    expect: {M_A: 431.83}
