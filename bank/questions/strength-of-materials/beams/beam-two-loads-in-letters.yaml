# It is set in letters, so every student has the same question.
format: 1
id: beam-two-loads-in-letters
subject: Strength of Materials
topic: beams
bloom: understand
marks: 4
family: beam-point-loads
symbols: [W, L]
text: |
  Draw the shear force and bending moment diagrams of the simply supported beam of {{ figure }}, whose span is $L$.
  Give the values in terms of $W$ and $L$.
figure:
  draw: beam
  with:
    length: L
    loads: [{force: W, at: L/3}, {force: 2*W, at: 2*L/3}]
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = (W*L/3 + 2*W*2*L/3)/L
      - R_A = 3*W - R_B
    marks: 1
  - say: Shear forces
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. The suffixes L and R mean just
      left and just right of a point.
    eq:
      - F_A = R_A
      - F_CL = F_A
      - F_CR = F_CL - W
      - F_DL = F_CR
      - F_DR = F_DL - 2*W
      - F_B = F_DR
    marks: 1
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and B.
    eq:
      - M_C = R_A*L/3
      - M_D = R_B*L/3
    so: Both are sagging. The greatest is at D, where the shear force changes sign.
    marks: 1
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [R_A, R_B, M_C, M_D]
examples:
  - given: {}
    expect: {R_A: 4*W/3, R_B: 5*W/3, M_C: 4*W*L/9, M_D: 5*W*L/9}
