format: 1
id: bar-changes-in-all-dimensions
subject: Strength of Materials
topic: elastic-constants
bloom: understand
marks: 4
family: bar-volume-change
text: |
  A steel bar is {{ L }} long, {{ b }} wide and {{ t }} thick. It carries an axial pull of {{ P }}. Find the changes
  in its length, width and volume, and say whether each is an increase or a decrease. Take $E = {{ E }}$ and
  Poisson's ratio as {{ mu }}.
system: N-mm
given:
  L: {choices: [1.2, 1.5, 2, 2.5], unit: m}
  b: {choices: [40, 50, 60], unit: mm}
  t: {choices: [20, 25], unit: mm}
  P: {range: [100, 180], step: 20, unit: kN}
  E: {value: 200, unit: GPa}
  mu: {choices: [0.28, 0.30]}
steps:
  - say: Longitudinal strain
    eq: e = P/(b*t*E)
    marks: 1
  - say: Change in length
    eq: deltaL = e*L
    unit: mm
    so: The length increases.
    marks: 1
  - say: Change in width
    passage: An increase is positive. The lateral strain is opposite to the longitudinal strain.
    eq: deltab = -mu*e*b
    unit: mm
    plausible: [-1, 0]
    so: The width decreases.
    marks: 1
  - say: Change in volume
    eq: deltaV = e*(1 - 2*mu)*L*b*t
    unit: mm^3
    so: The volume increases.
    marks: 1
answers: [deltaL, deltab, deltaV]
require:
  - P/(b*t) <= 180 MPa
mistakes:
  - name: counted the lateral strain once
    eq: deltaV = e*(1 - mu)*L*b*t
examples:
  - given: {L: 2, b: 40, t: 25, P: 100, mu: 0.3}
    expect: {deltaL: 1, deltab: -0.006, deltaV: 399.75}
