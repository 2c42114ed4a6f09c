format: 1
id: cantilever-fixed-end-values
subject: Strength of Materials
topic: cantilevers
bloom: remember
marks: 2
text: |
  A cantilever {{ L }} long carries a uniformly distributed load of {{ w }} over its whole length. Find the shear
  force and the bending moment at the fixed end.
system: kN-m
given:
  L: {choices: [1.5, 2.5, 3, 3.5, 4], unit: m}
  w: {range: [4, 32], step: 2, unit: kN/m}
steps:
  - say: Shear force, which is the whole load
    eq: F = w*L
    unit: kN
    marks: 1
  - say: Bending moment
    passage: A sagging moment is positive.
    eq: M = -w*L^2/2
    unit: kN*m
    so: The moment is {{ M | abs }}, hogging.
    marks: 1
answers: [F, M]
mistakes:
  - name: put the whole load at the free end
    eq: M = -w*L^2
examples:
  - given: {L: 2.5, w: 4}
    expect: {F: 10, M: -12.5}
