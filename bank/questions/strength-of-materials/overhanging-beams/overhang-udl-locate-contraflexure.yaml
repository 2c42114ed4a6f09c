format: 1
id: overhang-udl-locate-contraflexure
subject: Strength of Materials
topic: overhanging-beams
bloom: apply
marks: 4
family: overhang-full-udl
text: |
  A beam is supported at its left end A and at B, which are {{ L }} apart, and overhangs B by {{ c }}. It carries
  {{ w }} over its whole length. Find the reactions. Find the distances from A of the point of contra-shear within
  the span and of the point of contraflexure.
system: kN-m
given:
  L: {choices: [4, 5, 6, 8], unit: m}
  c: {range: [1, 2.5], step: 0.5, unit: m}
  w: {range: [6, 30], step: 2, unit: kN/m}
steps:
  - say: Reactions, from moments about A and vertical forces
    eq:
      - R_B = w*(L + c)^2/(2*L)
      - R_A = w*(L + c) - R_B
    unit: kN
    marks: 1.5
  - say: Point of contra-shear
    passage: At $x$ from A, within the span, the shear force is $R_A - wx$. It changes sign where this is zero.
    eq: x_s = R_A/w
    unit: m
    marks: 1
  - say: Point of contraflexure
    passage: Within the span the sagging moment is $R_A x - w x^2/2$. Put this equal to zero, and divide by $x$.
    eq: x_c = 2*R_A/w
    unit: m
    so: The moment is sagging to the left of this point, and hogging to its right.
    marks: 1.5
answers: [R_A, R_B, x_s, x_c]
require:
  - c <= L/2
  - c >= L/5
  - Mod(w*(L + c)^2, L*(0.1 kN)) == 0
mistakes:
  - name: took the point of contra-shear for that of contraflexure
    eq: x_c = x_s
examples:
  - given: {L: 4, c: 1, w: 14}
    expect: {R_A: 26.25, R_B: 43.75, x_s: 1.875, x_c: 3.75}
