format: 1
id: bar-stress-strain-and-extension
subject: Strength of Materials
topic: stress-and-strain
bloom: remember
marks: 4
text: |
  A steel flat is {{ b }} wide, {{ t }} thick and {{ L }} long. It carries an axial pull of {{ P }}. Find the
  stress, the strain and the extension. Take $E = {{ E }}$.
system: N-mm
given:
  b: {choices: [40, 50, 60, 80], unit: mm}
  t: {choices: [10, 12, 16, 20], unit: mm}
  L: {range: [1.5, 4], step: 0.5, unit: m}
  P: {range: [40, 120], step: 10, unit: kN}
  E: {value: 200, unit: GPa}
steps:
  - say: Area
    eq: A = b*t
    unit: mm^2
    marks: 0.5
  - say: Stress
    eq: sigma = P/A
    unit: N/mm^2
    so: The stress is tensile.
    marks: 1
  - say: Strain, by Hooke's law
    eq: e = sigma/E
    marks: 1.5
  - say: Extension
    eq: deltaL = e*L
    unit: mm
    marks: 1
answers: [sigma, e, deltaL]
require:
  - sigma <= 160 MPa
  - sigma >= 50 MPa
examples:
  - given: {b: 60, t: 12, L: 3, P: 90}
    expect: {sigma: 125, e: 0.000625, deltaL: 1.875}
