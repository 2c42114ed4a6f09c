format: 1
id: triangle-inertia-about-base
subject: Strength of Materials
topic: moment-of-inertia
bloom: remember
marks: 2
family: triangle-inertia
text: |
  A triangular lamina has a base of {{ b }} and a height of {{ h }}. Find its moment of inertia about the base, and
  about the centroidal axis parallel to the base.
system: N-mm
given:
  b: {range: [40, 140], step: 10, unit: mm}
  h: {range: [60, 240], step: 30, unit: mm}
steps:
  - say: About the base
    eq: I_base = b*h^3/12
    unit: mm^4
    marks: 1
  - say: About the centroidal axis
    eq: I_G = b*h^3/36
    unit: mm^4
    marks: 1
answers: [I_base, I_G]
require:
  - b != h
examples:
  - given: {b: 130, h: 90}
    expect: {I_base: 7.8975e6, I_G: 2.6325e6}
