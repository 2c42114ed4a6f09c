format: 1
id: cantilever-point-loads-diagrams
subject: Strength of Materials
topic: cantilevers
bloom: understand
marks: 4
text: |
  Draw the shear force and bending moment diagrams of the cantilever of {{ figure }}. Show the values at all the
  lettered points.
figure:
  draw: beam
  with:
    length: a + b + c
    fixed: left
    loads: [{force: W_1, at: a}, {force: W_2, at: a + b}, {force: W_3, at: a + b + c}]
system: kN-m
given:
  a: {choices: [1, 1.5, 2], unit: m}
  b: {choices: [1, 1.5], unit: m}
  c: {choices: [0.5, 1], unit: m}
  W_1: {range: [10, 30], step: 5, unit: kN}
  W_2: {range: [8, 20], step: 4, unit: kN}
  W_3: {range: [4, 10], step: 2, unit: kN}
steps:
  - say: Shear forces, from the free end
    passage: |
      Shear force is positive when the forces to the right of a section act downwards. The suffixes L and R mean
      just left and just right of a point.
    eq:
      - F_BL = W_3
      - F_DR = F_BL
      - F_DL = F_DR + W_2
      - F_CR = F_DL
      - F_CL = F_CR + W_1
      - F_A = F_CL
    unit: kN
    marks: 1.5
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at B.
    eq:
      - M_D = -W_3*c
      - M_C = -W_3*(b + c) - W_2*b
      - M_A = -W_3*(a + b + c) - W_2*(a + b) - W_1*a
    unit: kN*m
    so: All are hogging, and the greatest is at the fixed end.
    marks: 1.5
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [F_A, M_D, M_C, M_A]
examples:
  - given: {a: 1, b: 1, c: 0.5, W_1: 10, W_2: 12, W_3: 8}
    expect: {F_A: 30, M_D: -4, M_C: -24, M_A: -54}
