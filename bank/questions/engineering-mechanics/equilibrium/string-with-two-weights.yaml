format: 1
id: string-with-two-weights
subject: Engineering Mechanics
topic: equilibrium
bloom: apply
marks: 6
family: hanging-weight
text: |
  The light string ABCD of {{ figure }} is fixed at A and D, and carries weights at B and C. The part BC is level.
  Find the tensions in AB, BC and CD, and the weight $W$. Show the free body diagrams.
figure:
  draw: sketch
  with:
    width: 72
    points:
      - {name: B, at: [0, 0], mark: dot}
      - {name: C, at: [30, 0], mark: dot}
      - {name: A, at: [-(20 mm)/tan(alpha), 20]}
      - {name: D, at: [30 mm + (20 mm)/tan(beta), 20]}
    lines:
      - {through: [A, B, C, D]}
      - {through: [[36 mm + (20 mm)/tan(beta), 20], [-6 mm - (20 mm)/tan(alpha), 20]], style: ground}
    arrows:
      - {from: B, angle: 270, label: '{{ W1 }}'}
      - {from: C, angle: 270, label: '*W*'}
    angles: [{at: A, from: B, to: D}, {at: D, from: A, to: C}]
given:
  W1: {range: [200, 800], step: 50, unit: N}
  alpha: {choices: [50, 55, 60, 65], unit: deg}
  beta: {choices: [30, 35, 40], unit: deg}
steps:
  - say: Free body of B
    figure:
      draw: forces
      with:
        letters: B
        forces: [{size: W1, angle: 270}, {size: W1 as T_1, angle: 180 deg - alpha}, {size: W1 as T_2, angle: 0}]
    marks: 1
  - {say: 'Vertical forces at B, for the tension in AB', eq: T1*sin(alpha) = W1, find: T1, unit: N, marks: 1}
  - {say: 'Horizontal forces at B, for the tension in BC', eq: T2 = T1*cos(alpha), unit: N, marks: 1}
  - say: Free body of C
    figure:
      draw: forces
      with:
        letters: C
        forces: [{size: W1 as W, angle: 270}, {size: W1 as T_2, angle: 180}, {size: W1 as T_3, angle: beta}]
    marks: 1
  - {say: 'Horizontal forces at C, for the tension in CD', eq: T3*cos(beta) = T2, find: T3, unit: N, marks: 1}
  - {say: Vertical forces at C, eq: W = T3*sin(beta), unit: N, marks: 1}
answers: [T1, T2, T3, W]
note: Lami's theorem at each knot earns the same marks.
examples:
  - given: {W1: 600, alpha: 55, beta: 30}
    expect: {T1: 732.46, T2: 420.12, T3: 485.12, W: 242.56}
