format: 1
id: overhang-point-loads-diagrams
subject: Strength of Materials
topic: overhanging-beams
bloom: apply
marks: 4
family: overhang-point-loads
text: |
  Draw the shear force and bending moment diagrams of the overhanging beam of {{ figure }}. Show the values at all
  the lettered points.
figure:
  draw: beam
  with:
    length: a + b + c
    supports: [0, a + b]
    loads: [{force: W_1, at: a}, {force: W_2, at: a + b + c}]
system: kN-m
given:
  a: {choices: [2, 3], unit: m}
  b: {choices: [2, 3], unit: m}
  c: {choices: [1, 1.5, 2], unit: m}
  W_1: {range: [30, 60], step: 5, unit: kN}
  W_2: {range: [6, 18], step: 2, unit: kN}
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = (W_1*a + W_2*(a + b + c))/(a + b)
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
      - F_BL = F_CR
      - F_BR = F_BL + R_B
      - F_DL = F_BR
    unit: kN
    marks: 1
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and D.
    eq:
      - M_C = R_A*a
      - M_B = -W_2*c
    unit: kN*m
    so: The moment is sagging at C, and hogging at B.
    marks: 1
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout. The point of contraflexure is not asked for.
    marks: 1
answers: [R_A, R_B, M_C, M_B]
require:
  - R_A >= 8 kN
  - Mod(W_1*a + W_2*c, (a + b)*(0.1 kN)) == 0
examples:
  - given: {a: 2, b: 3, c: 1.5, W_1: 60, W_2: 16}
    expect: {R_A: 31.2, R_B: 44.8, M_C: 62.4, M_B: -24}
