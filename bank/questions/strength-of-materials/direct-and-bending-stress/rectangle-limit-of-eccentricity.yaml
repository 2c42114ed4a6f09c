format: 1
id: rectangle-limit-of-eccentricity
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: remember
marks: 2
family: rectangle-core
text: |
  A rectangular pier is {{ b }} by {{ d }} in plan. Find the greatest eccentricity of a load, along each axis of
  symmetry in turn, that causes no tension.
system: N-mm
given:
  b: {range: [630, 1200], step: 30, unit: mm}
  d: {range: [300, 600], step: 30, unit: mm}
steps:
  - say: Along the {{ b }} side, by the middle third rule
    eq: e_b = b/6
    unit: mm
    marks: 1
  - say: Along the {{ d }} side
    eq: e_d = d/6
    unit: mm
    marks: 1
answers: [e_b, e_d]
mistakes:
  - name: took a third of the side
    eq: e_b = b/3
examples:
  - given: {b: 780, d: 600}
    expect: {e_b: 130, e_d: 100}
