# It is set in letters, so every student has the same question.
format: 1
id: overhang-udl-in-letters
subject: Strength of Materials
topic: overhanging-beams
bloom: apply
marks: 6
family: overhang-full-udl
symbols: [w, L]
text: |
  The beam of {{ figure }} carries a load $w$ per unit length over its whole length. Draw its shear force and
  bending moment diagrams, and locate the point of contraflexure from A. Give the values in terms of $w$ and $L$.
figure:
  draw: beam
  with:
    length: 3*L/2
    supports: [0, L]
    loads: [{udl: w}]
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = w*(L + L/2)^2/(2*L)
      - R_A = w*(L + L/2) - R_B
    marks: 1
  - say: Shear forces
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. The suffixes L and R mean just
      left and just right of a point. It is zero at C.
    eq:
      - F_A = R_A
      - F_BL = F_A - w*L
      - F_BR = F_BL + R_B
    marks: 1
  - say: Point of contra-shear within the span, from A
    eq: x_s = F_A/w
    marks: 0.5
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and C.
    eq:
      - M_max = R_A*x_s - w*x_s^2/2
      - M_B = -w*(L/2)^2/2
    so: The greatest sagging moment is at the point of contra-shear, and the greatest hogging moment is at B.
    marks: 1.5
  - say: Point of contraflexure, from A
    passage: Within the span the moment is $R_A x - w x^2/2$. Put this equal to zero, and divide by $x$.
    eq: x_c = 2*R_A/w
    marks: 1
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [M_max, M_B, x_c]
examples:
  - given: {}
    expect: {R_A: 3*w*L/8, R_B: 9*w*L/8, M_max: 9*w*L^2/128, M_B: -w*L^2/8, x_c: 3*L/4}
