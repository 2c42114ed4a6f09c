format: 1
id: cantilever-udl-and-two-loads
subject: Strength of Materials
topic: cantilevers
bloom: apply
marks: 6
text: |
  Find the reactions at the fixed end of the cantilever of {{ figure }}. Draw its shear force and bending moment
  diagrams, and show the values at all the lettered points.
figure:
  draw: beam
  with:
    length: a + b + c
    fixed: left
    loads: [{force: W_1, at: a}, {udl: w, from: a, to: a + b}, {force: W_2, at: a + b + c}]
system: kN-m
given:
  a: {choices: [1, 1.5], unit: m}
  b: {choices: [1.5, 2, 3], unit: m}
  c: {choices: [0.5, 1], unit: m}
  w: {range: [4, 12], step: 2, unit: kN/m}
  W_1: {range: [10, 30], step: 5, unit: kN}
  W_2: {range: [4, 12], step: 2, unit: kN}
steps:
  - say: Shear forces, from the free end
    passage: |
      Shear force is positive when the forces to the right of a section act downwards. The suffixes L and R mean
      just left and just right of a point.
    eq:
      - F_BL = W_2
      - F_D = F_BL
      - F_CR = F_D + w*b
      - F_CL = F_CR + W_1
      - F_A = F_CL
    unit: kN
    marks: 2
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at B.
    eq:
      - M_D = -W_2*c
      - M_C = -W_2*(b + c) - w*b^2/2
      - M_A = -W_2*(a + b + c) - w*b*(a + b/2) - W_1*a
    unit: kN*m
    so: All are hogging. The diagram is a parabola from C to D, and straight elsewhere.
    marks: 2
  - say: Reactions
    passage: The wall gives an upward force of {{ F_A }}, and an anticlockwise moment of {{ M_A | abs }}.
    marks: 0.5
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1.5
answers: [F_A, M_D, M_C, M_A]
examples:
  - given: {a: 1.5, b: 3, c: 1, w: 8, W_1: 30, W_2: 6}
    expect: {F_A: 60, M_D: -6, M_C: -60, M_A: -150}
