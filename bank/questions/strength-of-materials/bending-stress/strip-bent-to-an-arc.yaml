format: 1
id: strip-bent-to-an-arc
subject: Strength of Materials
topic: bending-stress
bloom: understand
marks: 2
text: |
  A steel strip, {{ t }} thick, is bent across its thickness into a circular arc of radius {{ R }}. Find the
  greatest bending stress in it. Take $E = {{ E }}$.
system: N-mm
given:
  t: {choices: [1.5, 2.5, 3, 4, 5, 6], unit: mm}
  R: {range: [1.5, 5], step: 0.25, unit: m}
  E: {choices: [200, 210], unit: GPa}
steps:
  - say: Distance of the outer fibre from the neutral axis
    eq: y = t/2
    unit: mm
    marks: 0.5
  - say: Stress, from the flexural formula
    eq: sigma/y = E/R
    find: sigma
    unit: N/mm^2
    marks: 1.5
require:
  - sigma <= 240 MPa
mistakes:
  - name: used the whole thickness
    eq: y = t
examples:
  - given: {t: 3, R: 3, E: 210}
    expect: {sigma: 105}
