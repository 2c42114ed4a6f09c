format: 1
id: beam-part-udl-diagrams
subject: Strength of Materials
topic: beams
bloom: apply
marks: 4
family: beam-part-udl
text: |
  The simply supported beam of {{ figure }} has a span of {{ L }}. Draw its shear force and bending moment diagrams,
  and find the greatest bending moment and its distance from A.
figure:
  draw: beam
  with:
    length: a + b
    loads: [{udl: w, to: a}]
system: kN-m
given:
  L: {choices: [4, 5, 6, 8, 10], unit: m}
  a: {range: [2, 6], unit: m}
  b: {eq: L - a, unit: m}
  w: {range: [6, 30], step: 2, unit: kN/m}
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = w*a^2/(2*L)
      - R_A = w*a - R_B
    unit: kN
    marks: 1
  - say: Shear forces
    passage: Shear force is positive when the forces to the left of a section act upwards.
    eq:
      - F_A = R_A
      - F_C = F_A - w*a
      - F_B = F_C
    unit: kN
    marks: 0.5
  - say: Point of contra-shear, from A
    eq: x = F_A/w
    unit: m
    marks: 0.5
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and B, and greatest where the shear force is zero.
    eq:
      - M_C = R_B*b
      - M_max = R_A*x - w*x^2/2
    unit: kN*m
    so: Both are sagging.
    marks: 1
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [x, M_max]
require:
  - b >= 1 m
  - a >= 0.4*L
  - Mod(w*a^2, L*(0.5 kN)) == 0
mistakes:
  - name: took the moment at the end of the load for the greatest
    eq: M_max = M_C
examples:
  - given: {L: 8, a: 6, b: 2, w: 30}
    expect: {x: 3.75, M_max: 210.94}
