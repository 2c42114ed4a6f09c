format: 1
id: rod-tensile-stress
subject: Strength of Materials
topic: stress-and-strain
bloom: remember
marks: 2
text: |
  A steel rod of {{ d }} diameter carries an axial pull of {{ P }}. Find the stress in it.
system: N-mm
given:
  d: {choices: [16, 18, 20, 22, 25, 28, 32], unit: mm}
  P: {range: [20, 80], step: 2, unit: kN}
steps:
  - say: Area
    eq: A = pi*d^2/4
    unit: mm^2
    marks: 1
  - say: Stress
    eq: sigma = P/A
    unit: N/mm^2
    so: The stress is tensile.
    marks: 1
require:
  - sigma <= 160 MPa
  - sigma >= 40 MPa
mistakes:
  - name: took the diameter for the radius
    eq: A = pi*d^2
examples:
  - given: {d: 20, P: 48}
    expect: {sigma: 152.79}
