format: 1
id: punching-force
subject: Strength of Materials
topic: stress-and-strain
bloom: understand
marks: 2
text: |
  Find the force needed to punch a hole of {{ d }} diameter in a plate {{ t }} thick. The ultimate shear stress of
  the plate is {{ tau }}.
system: N-mm
given:
  d: {range: [16, 30], step: 2, unit: mm}
  t: {choices: [5, 6, 8, 10], unit: mm}
  tau: {range: [280, 380], step: 20, unit: N/mm^2}
steps:
  - say: Area sheared, which is the wall of the hole
    eq: A = pi*d*t
    unit: mm^2
    marks: 1
  - say: Force
    eq: P = tau*A
    unit: kN
    marks: 1
mistakes:
  - name: used the area of the hole
    eq: A = pi*d^2/4
examples:
  - given: {d: 18, t: 6, tau: 300}
    expect: {P: 101.79}
