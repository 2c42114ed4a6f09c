format: 1
id: double-overhang-diagrams
subject: Strength of Materials
topic: overhanging-beams
bloom: apply
marks: 6
text: |
  The beam of {{ figure }} overhangs both supports equally. Draw its shear force and bending moment diagrams, and
  find the distances of the points of contraflexure from the support A.
figure:
  draw: beam
  with:
    length: L + 2*c
    supports: [c, c + L]
    loads: [{force: W, at: 0}, {udl: w, from: c, to: c + L}, {force: W, at: L + 2*c}]
system: kN-m
given:
  L: {range: [4, 8], unit: m}
  c: {choices: [1, 1.5, 2], unit: m}
  w: {range: [8, 20], step: 2, unit: kN/m}
  W: {range: [10, 30], step: 5, unit: kN}
steps:
  - say: Reactions, which are equal by symmetry
    eq:
      - R_A = W + w*L/2
      - R_B = R_A
    unit: kN
    marks: 1
  - say: Shear forces
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. The suffixes L and R mean just
      left and just right of a point.
    eq:
      - F_CR = -W
      - F_AL = F_CR
      - F_AR = F_AL + R_A
      - F_BL = F_AR - w*L
      - F_BR = F_BL + R_B
      - F_DL = F_BR
    unit: kN
    marks: 1
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at C and D.
    eq:
      - M_A = -W*c
      - M_B = M_A
      - M_mid = M_A + w*L^2/8
    unit: kN*m
    so: The moment is hogging at the supports. It is sagging at mid-span, where the shear force is zero.
    marks: 1.5
  - say: First point of contraflexure
    passage: The moment is zero at $x_1$ from A.
    eq: M_A + F_AR*x_1 - w*x_1^2/2 = 0
    find: x_1
    unit: m
    root: smaller
    marks: 1
  - say: Second point of contraflexure, by symmetry
    eq: x_2 = L - x_1
    unit: m
    marks: 0.5
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout. The diagram gives distances from the left end C.
    marks: 1
answers: [M_A, M_mid, x_1, x_2]
require:
  - W*c <= 0.6*w*L^2/8
  - W*c >= 0.25*w*L^2/8
  - W*c != w*L^2/16
examples:
  - given: {L: 6, c: 1.5, w: 14, W: 25}
    expect: {M_A: -37.5, M_mid: 25.5, x_1: 1.0914, x_2: 4.9086}
