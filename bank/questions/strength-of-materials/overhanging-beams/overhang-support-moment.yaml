format: 1
id: overhang-support-moment
subject: Strength of Materials
topic: overhanging-beams
bloom: understand
marks: 2
text: |
  A beam overhangs its right support B by {{ c }}. The overhang carries {{ w }} over its whole length, and a point
  load of {{ W }} at the free end. Find the bending moment at B, and state its nature.
system: kN-m
given:
  c: {choices: [1.5, 2.5, 3], unit: m}
  w: {range: [4, 20], step: 2, unit: kN/m}
  W: {range: [5, 30], step: 5, unit: kN}
steps:
  - say: Moment of the loads to the right of B
    passage: A sagging moment is positive.
    eq: M_B = -W*c - w*c^2/2
    unit: kN*m
    so: The moment is {{ M_B | abs }}, hogging.
    marks: 2
mistakes:
  - name: put the distributed load at the free end
    eq: M_B = -W*c - w*c^2
examples:
  - given: {c: 2.5, w: 4, W: 15}
    expect: {M_B: -50}
