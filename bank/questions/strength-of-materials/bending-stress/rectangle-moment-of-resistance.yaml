format: 1
id: rectangle-moment-of-resistance
subject: Strength of Materials
topic: bending-stress
bloom: remember
marks: 2
text: |
  A timber beam is {{ b }} wide and {{ d }} deep. Find its section modulus, and its moment of resistance if the
  permissible bending stress is {{ sigma }}.
system: N-mm
given:
  b: {range: [80, 150], step: 10, unit: mm}
  d: {range: [180, 300], step: 30, unit: mm}
  sigma: {choices: [7, 8, 10, 12], unit: N/mm^2}
steps:
  - say: Section modulus
    eq: Z = b*d^2/6
    unit: mm^3
    marks: 1
  - say: Moment of resistance
    eq: M = sigma*Z
    unit: kN*m
    marks: 1
answers: [Z, M]
mistakes:
  - name: exchanged the width and the depth
    eq: Z = d*b^2/6
examples:
  - given: {b: 110, d: 240, sigma: 10}
    expect: {Z: 1.0560e6, M: 10.56}
