format: 1
id: overhang-span-udl-and-end-load
subject: Strength of Materials
topic: overhanging-beams
bloom: apply
marks: 6
family: overhang-full-udl
text: |
  Draw the shear force and bending moment diagrams of the overhanging beam of {{ figure }}. Find the greatest
  sagging and hogging moments, and locate the point of contraflexure from A.
figure:
  draw: beam
  with:
    length: L + c
    supports: [0, L]
    loads: [{udl: w, to: L}, {force: W, at: L + c}]
system: kN-m
given:
  L: {choices: [4, 5, 6, 8], unit: m}
  c: {choices: [1, 1.5, 2], unit: m}
  w: {choices: [10, 12, 15, 16, 20, 25], unit: kN/m}
  W: {range: [10, 40], step: 5, unit: kN}
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = (w*L^2/2 + W*(L + c))/L
      - R_A = w*L + W - R_B
    unit: kN
    marks: 1
  - say: Shear forces
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. The suffixes L and R mean just
      left and just right of a point.
    eq:
      - F_A = R_A
      - F_BL = F_A - w*L
      - F_BR = F_BL + R_B
      - F_CL = F_BR
    unit: kN
    marks: 1
  - say: Point of contra-shear within the span, from A
    eq: x_s = F_A/w
    unit: m
    marks: 0.5
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at A and C.
    eq:
      - M_max = R_A*x_s - w*x_s^2/2
      - M_B = -W*c
    unit: kN*m
    so: |
      The greatest sagging moment is {{ M_max }}, at the point of contra-shear. The greatest hogging moment is
      {{ M_B | abs }}, at B.
    marks: 1.5
  - say: Point of contraflexure, from A
    passage: Within the span the moment is $R_A x - w x^2/2$. Put this equal to zero, and divide by $x$.
    eq: x_c = 2*R_A/w
    unit: m
    marks: 1
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [M_max, M_B, x_c]
require:
  - x_c >= 0.6*L
  - x_c <= 0.92*L
  - Mod(W*c, L*(0.25 kN)) == 0
mistakes:
  - name: took the point of contra-shear for that of contraflexure
    eq: x_c = x_s
examples:
  - given: {L: 4, c: 1, w: 15, W: 15}
    expect: {M_max: 22.969, M_B: -15, x_c: 3.5}
