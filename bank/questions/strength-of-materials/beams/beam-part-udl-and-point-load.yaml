format: 1
id: beam-part-udl-and-point-load
subject: Strength of Materials
topic: beams
bloom: apply
marks: 6
family: beam-part-udl
text: |
  The simply supported beam of {{ figure }} has a span of {{ L }}. Draw its shear force and bending moment diagrams.
  Locate the point of contra-shear from A, and find the greatest bending moment.
figure:
  draw: beam
  with:
    length: a + b + c
    loads: [{udl: w, to: a}, {force: W, at: a + b}]
system: kN-m
given:
  a: {choices: [3, 4, 5], unit: m}
  b: {choices: [1, 2], unit: m}
  c: {choices: [1, 2], unit: m}
  L: {eq: a + b + c, unit: m}
  w: {choices: [10, 12, 15, 16, 20, 24, 25, 30], unit: kN/m}
  W: {range: [10, 40], step: 5, unit: kN}
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = (w*a^2/2 + W*(a + b))/L
      - R_A = w*a + W - R_B
    unit: kN
    marks: 1
  - say: Shear forces
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. The suffixes L and R mean just
      left and just right of a point.
    eq:
      - F_A = R_A
      - F_C = F_A - w*a
      - F_DL = F_C
      - F_DR = F_DL - W
      - F_B = F_DR
    unit: kN
    marks: 1
  - say: Point of contra-shear
    passage: The shear force changes sign between A and C, at $x$ from A, where $F_A - wx = 0$.
    eq: x = F_A/w
    unit: m
    marks: 1
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and B.
    eq:
      - M_C = R_A*a - w*a^2/2
      - M_D = R_B*c
    unit: kN*m
    marks: 1
  - say: Greatest bending moment, at the point of contra-shear
    eq: M_max = R_A*x - w*x^2/2
    unit: kN*m
    so: It is sagging.
    marks: 1
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [R_A, R_B, x, M_max]
require:
  - x <= a - 0.5 m
  - Mod(w*a^2/2 + W*(a + b), L*(0.25 kN)) == 0
mistakes:
  - name: took the moment at the end of the load for the greatest
    eq: M_max = M_C
examples:
  - given: {a: 5, b: 2, c: 1, L: 8, w: 12, W: 20}
    expect: {R_A: 43.75, R_B: 36.25, x: 3.6458, M_max: 79.753}
