format: 1
id: beam-two-point-loads-diagrams
subject: Strength of Materials
topic: beams
bloom: understand
marks: 4
family: beam-point-loads
text: |
  Draw the shear force and bending moment diagrams of the simply supported beam of {{ figure }}, whose span is
  {{ L }}. Show the values at all the lettered points.
figure:
  draw: beam
  with:
    length: a + b + c
    loads: [{force: W_1, at: a}, {force: W_2, at: a + b}]
system: kN-m
given:
  a: {choices: [1, 1.5, 2], unit: m}
  b: {choices: [2, 2.5, 3], unit: m}
  c: {choices: [1, 1.5, 2], unit: m}
  L: {eq: a + b + c, unit: m}
  W_1: {range: [10, 30], step: 5, unit: kN}
  W_2: {range: [35, 60], step: 5, unit: kN}
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = (W_1*a + W_2*(a + b))/L
      - R_A = W_1 + W_2 - R_B
    unit: kN
    marks: 1
  - say: Shear forces
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. The suffixes L and R mean just
      left and just right of a point.
    eq:
      - F_A = R_A
      - F_CL = F_A
      - F_CR = F_CL - W_1
      - F_DL = F_CR
      - F_DR = F_DL - W_2
      - F_B = F_DR
    unit: kN
    marks: 1
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and B.
    eq:
      - M_C = R_A*a
      - M_D = R_B*c
    unit: kN*m
    so: Both are sagging. The greatest is at D, where the shear force changes sign.
    marks: 1
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [R_A, R_B, M_C, M_D]
require:
  - F_CR >= 2 kN
  - Mod(W_1*a + W_2*(a + b), L*(0.25 kN)) == 0
examples:
  - given: {a: 1.5, b: 2, c: 1.5, L: 5, W_1: 10, W_2: 60}
    expect: {R_A: 25, R_B: 45, M_C: 37.5, M_D: 67.5}
