format: 1
id: timber-beam-load-for-bending-and-shear
subject: Strength of Materials
topic: shear-stress
bloom: apply
marks: 6
text: |
  A timber beam, {{ b }} wide and {{ d }} deep, is simply supported over {{ L }}. The permissible stresses are
  {{ sigma }} in bending and {{ tau }} in shear. Find the greatest point load that it can carry at mid-span, and say
  which stress governs. Ignore its own weight.
system: N-mm
given:
  b: {range: [100, 160], step: 20, unit: mm}
  d: {range: [210, 300], step: 30, unit: mm}
  L: {choices: [1.2, 1.5, 2, 2.5, 3], unit: m}
  sigma: {choices: [10, 12, 14], unit: N/mm^2}
  tau: {choices: [0.6, 0.8, 1.2], unit: N/mm^2}
steps:
  - say: Moment of resistance
    eq:
      - Z = b*d^2/6
      - M = sigma*Z
    unit: {Z: mm^3, M: kN*m}
    marks: 1.5
  - say: Load that bending allows
    eq: M = W_1*L/4
    find: W_1
    unit: kN
    system: kN-m
    marks: 1
  - say: Shear force allowed
    passage: In a rectangle the greatest shear stress is 1.5 times the average.
    eq: F = tau*b*d/1.5
    unit: kN
    marks: 1.5
  - say: Load that shear allows
    passage: The shear force is half the load.
    eq: W_2 = 2*F
    unit: kN
    marks: 1
  - say: Safe load, which is the smaller
    eq: W = min(W_1, W_2)
    unit: kN
    so: '{% if W_1 < W_2 %}Bending{% else %}Shear{% endif %} governs.'
    marks: 1
require:
  - max(W_1, W_2) >= 1.1*W
  - max(W_1, W_2) <= 2*W
mistakes:
  - name: took the larger load
    eq: W = max(W_1, W_2)
examples:
  - given: {b: 140, d: 240, L: 2, sigma: 10, tau: 1.2}
    expect: {W: 26.88}
