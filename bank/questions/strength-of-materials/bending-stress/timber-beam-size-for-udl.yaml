format: 1
id: timber-beam-size-for-udl
subject: Strength of Materials
topic: bending-stress
bloom: apply
marks: 4
family: beam-size
text: |
  A rectangular timber beam is simply supported over {{ L }}, and carries {{ w }} over the whole span, its own
  weight included. Its depth is to be {{ n }} times its width. Find the least width and depth, if the bending stress
  is limited to {{ sigma }}.
system: N-mm
given:
  L: {range: [3, 6], step: 0.5, unit: m}
  w: {range: [4, 12], unit: kN/m}
  n: {choices: [1.5, 2, 2.5]}
  sigma: {choices: [8, 10, 12], unit: N/mm^2}
steps:
  - say: Greatest bending moment
    eq: M = w*L^2/8
    unit: kN*m
    system: kN-m
    marks: 1
  - say: Section modulus needed
    eq: Z = M/sigma
    unit: mm^3
    marks: 1
  - say: Width
    passage: $Z = bd^2/6$ and $d = nb$, so $Z = n^2 b^3/6$.
    eq: b = cbrt(6*Z/n^2)
    unit: mm
    marks: 1.5
  - say: Depth
    eq: d = n*b
    unit: mm
    note: Accept sizes that are then rounded up.
    marks: 0.5
answers: [b, d]
examples:
  - given: {L: 5, w: 4, n: 2.5, sigma: 12}
    expect: {b: 100, d: 250}
