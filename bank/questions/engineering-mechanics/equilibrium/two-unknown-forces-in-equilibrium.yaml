format: 1
id: two-unknown-forces-in-equilibrium
subject: Engineering Mechanics
topic: equilibrium
bloom: apply
marks: 4
text: |
  The four forces in {{ figure }} are in equilibrium. Find $P$ and $Q$.
figure:
  draw: forces
  with:
    letters: O
    forces:
      - {size: F1 as P, angle: 0}
      - {size: F1 as Q, angle: 180 deg - alpha}
      - {size: F1, angle: 180 deg + beta}
      - {size: F2, angle: 270}
given:
  F1: {range: [60, 160], step: 20, unit: N}
  F2: {range: [150, 350], step: 25, unit: N}
  alpha: {choices: [50, 55, 60, 65], unit: deg}
  beta: {choices: [20, 25, 30, 35], unit: deg}
steps:
  - {say: 'ΣV = 0, positive upwards', eq: Q*sin(alpha) - F1*sin(beta) - F2 = 0, find: Q, unit: N, marks: 2}
  - {say: 'ΣH = 0, positive to the right', eq: P - Q*cos(alpha) - F1*cos(beta) = 0, find: P, unit: N, marks: 2}
answers: [P, Q]
examples:
  - given: {F1: 120, F2: 300, alpha: 60, beta: 25}
    expect: {P: 311.24, Q: 404.97}
