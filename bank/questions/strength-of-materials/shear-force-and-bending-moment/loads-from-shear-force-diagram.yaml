format: 1
id: loads-from-shear-force-diagram
subject: Strength of Materials
topic: shear-force-and-bending-moment
bloom: apply
marks: 4
text: |
  A beam AB is simply supported at its ends, and carries point loads at C and D only. Its shear force is
  $+{{ F_1 }}$ from A to C, $+{{ F_2 }}$ from C to D, and $-{{ F_3 }}$ from D to B. AC is {{ a }}, CD is {{ b }} and
  DB is {{ c }}. Find the two loads, and draw the loaded beam and its bending moment diagram.
system: kN-m
given:
  F_1: {range: [20, 50], step: 2, unit: kN}
  F_2: {range: [4, 16], step: 2, unit: kN}
  a: {choices: [1, 2, 3], unit: m}
  b: {choices: [1, 2, 3], unit: m}
  c: {choices: [2, 4], unit: m}
  F_3: {eq: (F_1*a + F_2*b)/c, unit: kN}
steps:
  - say: Loads
    passage: |
      The shear force steps down by each load. The reactions equal the end shears, {{ F_1 }} at A and {{ F_3 }} at
      B.
    eq:
      - W_C = F_1 - F_2
      - W_D = F_2 + F_3
    unit: kN
    marks: 1
  - say: Bending moments
    passage: |
      The moment is zero at A and B, and changes between two points by the area of the shear force diagram. A
      sagging moment is positive.
    eq:
      - M_C = F_1*a
      - M_D = M_C + F_2*b
    unit: kN*m
    so: Both are sagging. The greatest is at D, where the shear force changes sign.
    marks: 1.5
  - say: Loaded beam and diagrams
    figure: {draw: beam, with: {length: a + b + c, loads: [{force: W_C, at: a}, {force: W_D, at: a + b}], view: diagrams}}
    marks: 1.5
answers: [W_C, W_D, M_C, M_D]
require:
  - F_3 <= 60 kN
mistakes:
  - name: subtracted the shears on the two sides of D
    eq: W_D = abs(F_3 - F_2)
examples:
  - given: {F_1: 38, F_2: 8, a: 2, b: 3, c: 4, F_3: 25}
    expect: {W_C: 30, W_D: 33, M_C: 76, M_D: 100}
