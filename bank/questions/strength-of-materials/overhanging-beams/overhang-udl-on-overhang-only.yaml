format: 1
id: overhang-udl-on-overhang-only
subject: Strength of Materials
topic: overhanging-beams
bloom: apply
marks: 6
family: overhang-point-loads
text: |
  Draw the shear force and bending moment diagrams of the overhanging beam of {{ figure }}, and locate the point of
  contraflexure from A.
figure:
  draw: beam
  with:
    length: a + b + c
    supports: [0, a + b]
    loads: [{force: W, at: a}, {udl: w, from: a + b}]
system: kN-m
given:
  a: {choices: [2, 3], unit: m}
  b: {choices: [2, 3, 4], unit: m}
  c: {choices: [1.5, 2], unit: m}
  W: {range: [30, 70], step: 5, unit: kN}
  w: {range: [8, 20], step: 2, unit: kN/m}
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = (W*a + w*c*(a + b + c/2))/(a + b)
      - R_A = W + w*c - R_B
    unit: kN
    marks: 1
  - say: Shear forces
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. The suffixes L and R mean just
      left and just right of a point.
    eq:
      - F_A = R_A
      - F_CL = F_A
      - F_CR = F_CL - W
      - F_BL = F_CR
      - F_BR = F_BL + R_B
      - F_D = F_BR - w*c
    unit: kN
    marks: 1.5
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and D.
    eq:
      - M_C = R_A*a
      - M_B = -w*c^2/2
    unit: kN*m
    so: The moment is sagging at C, and hogging at B.
    marks: 1.5
  - say: Point of contraflexure
    passage: The moment changes sign between C and B, at $x$ from A.
    eq: R_A*x - W*(x - a) = 0
    find: x
    unit: m
    marks: 1
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [M_C, M_B, x]
require:
  - R_A >= 8 kN
  - Mod(W*a + w*c^2/2, (a + b)*(0.25 kN)) == 0
mistakes:
  - name: took the point of contra-shear for that of contraflexure
    eq: x = a
examples:
  - given: {a: 3, b: 2, c: 2, W: 40, w: 20}
    expect: {M_C: 24, M_B: -40, x: 3.75}
