format: 1
id: beam-one-point-load-diagrams
subject: Strength of Materials
topic: beams
bloom: understand
marks: 4
family: beam-point-loads
text: |
  A beam AB is simply supported over a span of {{ L }}. It carries a point load of {{ W }} at C, which is {{ a }}
  from the left support A. Draw the shear force and bending moment diagrams, and state the greatest bending moment.
system: kN-m
given:
  L: {range: [4, 8], unit: m}
  a: {range: [1, 3], step: 0.5, unit: m}
  W: {range: [12, 72], step: 4, unit: kN}
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = W*a/L
      - R_A = W - R_B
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
      - F_B = F_CR
    unit: kN
    marks: 1
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and B.
    eq: M_C = R_A*a
    unit: kN*m
    so: This is the greatest moment, and it is sagging.
    marks: 1
  - say: Diagrams
    figure: {draw: beam, with: {length: L, loads: [{force: W, at: a}], view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [R_A, R_B, M_C]
require:
  - a < L/2
  - Mod(W*a, L*(0.5 kN)) == 0
mistakes:
  - name: took the load to be at mid-span
    eq: M_C = W*L/4
examples:
  - given: {L: 8, a: 1.5, W: 32}
    expect: {R_A: 26, R_B: 6, M_C: 39}
