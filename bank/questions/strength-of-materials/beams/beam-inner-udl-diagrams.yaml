format: 1
id: beam-inner-udl-diagrams
subject: Strength of Materials
topic: beams
bloom: apply
marks: 6
family: beam-part-udl
text: |
  The simply supported beam of {{ figure }} has a span of {{ L }}. Draw its shear force and bending moment diagrams,
  and find the greatest bending moment and its distance from A.
figure:
  draw: beam
  with:
    length: a + b + c
    loads: [{udl: w, from: a, to: a + b}]
system: kN-m
given:
  a: {choices: [1, 1.5, 2], unit: m}
  b: {choices: [3, 4, 5], unit: m}
  c: {choices: [2, 2.5, 3, 4], unit: m}
  L: {eq: a + b + c, unit: m}
  w: {range: [8, 32], step: 2, unit: kN/m}
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = w*b*(a + b/2)/L
      - R_A = w*b - R_B
    unit: kN
    marks: 1
  - say: Shear forces
    passage: Shear force is positive when the forces to the left of a section act upwards.
    eq:
      - F_A = R_A
      - F_C = F_A
      - F_D = F_C - w*b
      - F_B = F_D
    unit: kN
    marks: 1
  - say: Point of contra-shear
    passage: The shear force changes sign between C and D, at $x$ from A.
    eq: x = a + F_C/w
    unit: m
    marks: 1
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and B.
    eq:
      - M_C = R_A*a
      - M_D = R_B*c
    unit: kN*m
    marks: 1
  - say: Greatest bending moment, at the point of contra-shear
    eq: M_max = R_A*x - w*(x - a)^2/2
    unit: kN*m
    so: It is sagging.
    marks: 1
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [R_A, R_B, x, M_max]
require:
  - c > a
  - Mod(w*b*(a + b/2), L*(0.25 kN)) == 0
examples:
  - given: {a: 1.5, b: 3, c: 3, L: 7.5, w: 30}
    expect: {R_A: 54, R_B: 36, x: 3.3, M_max: 129.6}
