format: 1
id: round-bar-diameter-for-bending
subject: Strength of Materials
topic: bending-stress
bloom: apply
marks: 4
family: beam-size
text: |
  A solid round steel bar is simply supported over {{ L }}. It carries a point load of {{ W }} at {{ a }} from the
  left support. Find its least diameter, if the bending stress is limited to {{ sigma }}. Ignore its own weight.
system: N-mm
given:
  L: {choices: [1.5, 2, 2.5], unit: m}
  a: {choices: [0.4, 0.5, 0.6], unit: m}
  W: {range: [6, 24], step: 3, unit: kN}
  sigma: {choices: [100, 120, 140], unit: N/mm^2}
steps:
  - say: Greatest bending moment, which is under the load
    eq: M = W*a*(L - a)/L
    unit: kN*m
    system: kN-m
    marks: 1.5
  - say: Section modulus needed
    eq: Z = M/sigma
    unit: mm^3
    marks: 1
  - say: Diameter
    eq: Z = pi*d^3/32
    find: d
    unit: mm
    note: Accept a size that is then rounded up.
    marks: 1.5
mistakes:
  - name: took the load to be at mid-span
    eq: M = W*L/4
examples:
  - given: {L: 1.5, a: 0.4, W: 9, sigma: 100}
    expect: {d: 64.546}
