format: 1
id: tie-rod-diameter-for-two-limits
subject: Strength of Materials
topic: stress-and-strain
bloom: apply
marks: 4
text: |
  A steel tie rod, {{ L }} long, is to carry a pull of {{ P }}. Its stress must not exceed {{ sigma }}, and its
  extension must not exceed {{ deltaL }}. Find the least diameter that meets both limits. Take $E = {{ E }}$.
system: N-mm
given:
  L: {range: [3, 6], step: 0.5, unit: m}
  P: {range: [40, 120], step: 10, unit: kN}
  sigma: {choices: [120, 140, 150], unit: N/mm^2}
  deltaL: {choices: [1.5, 2, 2.5], unit: mm}
  E: {value: 200, unit: GPa}
steps:
  - say: Area needed for the stress
    eq: A_1 = P/sigma
    unit: mm^2
    marks: 1
  - say: Area needed for the extension
    eq: deltaL = P*L/(A_2*E)
    find: A_2
    unit: mm^2
    marks: 1.5
  - say: Diameter
    passage: The larger area meets both limits, so the extension governs.
    eq: d = sqrt(4*A_2/pi)
    unit: mm
    marks: 1.5
require:
  - A_2 >= 1.15*A_1
  - A_2 <= 2*A_1
mistakes:
  - name: used the smaller area
    eq: d = sqrt(4*A_1/pi)
examples:
  - given: {L: 5.5, P: 80, sigma: 120, deltaL: 2.5}
    expect: {d: 33.473}
