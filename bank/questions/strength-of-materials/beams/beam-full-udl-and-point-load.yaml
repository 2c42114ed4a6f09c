format: 1
id: beam-full-udl-and-point-load
subject: Strength of Materials
topic: beams
bloom: apply
marks: 6
family: beam-full-udl
text: |
  A beam AB is simply supported over a span of {{ L }}. It carries {{ w }} over the whole span, and a point load of
  {{ W }} at C, which is {{ a }} from the left support A. Draw the shear force and bending moment diagrams, and find
  the greatest bending moment and its distance from A.
system: kN-m
given:
  L: {choices: [6, 7, 8, 10], unit: m}
  a: {choices: [1, 1.5, 2], unit: m}
  w: {choices: [8, 10, 12, 15, 16, 20], unit: kN/m}
  W: {range: [10, 40], step: 2, unit: kN}
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = (W*a + w*L^2/2)/L
      - R_A = W + w*L - R_B
    unit: kN
    marks: 1
  - say: Shear forces
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. The suffixes L and R mean just
      left and just right of a point.
    eq:
      - F_A = R_A
      - F_CL = F_A - w*a
      - F_CR = F_CL - W
      - F_B = F_CR - w*(L - a)
    unit: kN
    marks: 1
  - say: Point of contra-shear
    passage: The shear force is still positive to the right of C. It falls to zero at $x$ from A.
    eq: x = a + F_CR/w
    unit: m
    marks: 1
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and B.
    eq: M_C = R_A*a - w*a^2/2
    unit: kN*m
    marks: 0.5
  - say: Greatest bending moment, at the point of contra-shear
    eq: M_max = R_A*x - w*x^2/2 - W*(x - a)
    unit: kN*m
    so: It is sagging.
    marks: 1.5
  - say: Diagrams
    figure: {draw: beam, with: {length: L, loads: [{force: W, at: a}, {udl: w}], view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [R_A, R_B, x, M_max]
require:
  - x >= a + 0.8 m
  - Mod(W*a, L*(0.25 kN)) == 0
mistakes:
  - name: took the moment under the point load for the greatest
    eq: M_max = M_C
examples:
  - given: {L: 8, a: 2, w: 20, W: 38}
    expect: {R_A: 108.5, R_B: 89.5, x: 3.525, M_max: 200.26}
