format: 1
id: beam-udl-and-central-load-diagrams
subject: Strength of Materials
topic: beams
bloom: understand
marks: 4
text: |
  A beam AB is simply supported over a span of {{ L }}. It carries {{ w }} over the whole span, and a point load of
  {{ W }} at the middle, C. Draw the shear force and bending moment diagrams, and state the greatest bending moment.
system: kN-m
given:
  L: {range: [4, 8], unit: m}
  w: {range: [4, 20], step: 2, unit: kN/m}
  W: {range: [10, 60], step: 10, unit: kN}
steps:
  - say: Reactions, which are equal by symmetry
    eq:
      - R_A = (W + w*L)/2
      - R_B = R_A
    unit: kN
    marks: 1
  - say: Shear forces
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. The suffixes L and R mean just
      left and just right of a point.
    eq:
      - F_A = R_A
      - F_CL = F_A - w*L/2
      - F_CR = F_CL - W
      - F_B = F_CR - w*L/2
    unit: kN
    marks: 1
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and B.
    eq: M_C = W*L/4 + w*L^2/8
    unit: kN*m
    so: This is the greatest moment, and it is sagging.
    marks: 1
  - say: Diagrams
    figure: {draw: beam, with: {length: L, loads: [{force: W, at: L/2}, {udl: w}], view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [R_A, M_C]
examples:
  - given: {L: 8, w: 8, W: 60}
    expect: {R_A: 62, M_C: 184}
