format: 1
id: pin-in-double-shear
subject: Strength of Materials
topic: stress-and-strain
bloom: understand
marks: 2
text: |
  A pin of {{ d }} diameter carries a load of {{ P }} in double shear. Find the shear stress in it.
system: N-mm
given:
  d: {choices: [16, 18, 20, 22, 24, 25, 30], unit: mm}
  P: {range: [24, 90], step: 2, unit: kN}
steps:
  - say: Area of the two sections that resist the load
    eq: A = 2*pi*d^2/4
    unit: mm^2
    marks: 1
  - say: Shear stress
    eq: tau = P/A
    unit: N/mm^2
    marks: 1
require:
  - tau <= 100 MPa
  - tau >= 35 MPa
mistakes:
  - name: took single shear
    eq: A = pi*d^2/4
examples:
  - given: {d: 22, P: 34}
    expect: {tau: 44.722}
