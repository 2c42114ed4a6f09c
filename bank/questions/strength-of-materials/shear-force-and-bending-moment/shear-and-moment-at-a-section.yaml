format: 1
id: shear-and-moment-at-a-section
subject: Strength of Materials
topic: shear-force-and-bending-moment
bloom: understand
marks: 2
text: |
  A beam AB is simply supported over a span of {{ L }}, and carries {{ w }} over the whole span. Find the shear
  force and the bending moment at a section {{ x }} from the left support A.
system: kN-m
given:
  L: {range: [6, 10], unit: m}
  w: {range: [4, 24], step: 2, unit: kN/m}
  x: {choices: [1.5, 2, 2.5], unit: m}
steps:
  - say: Reaction at A
    eq: R_A = w*L/2
    unit: kN
    marks: 0.5
  - say: Shear force
    passage: Shear force is positive when the forces to the left of a section act upwards.
    eq: F = R_A - w*x
    unit: kN
    marks: 0.5
  - say: Bending moment
    eq: M = R_A*x - w*x^2/2
    unit: kN*m
    so: The moment is sagging.
    marks: 1
answers: [F, M]
examples:
  - given: {L: 7, w: 12, x: 2}
    expect: {F: 18, M: 60}
