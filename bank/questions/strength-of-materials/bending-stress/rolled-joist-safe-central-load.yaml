format: 1
id: rolled-joist-safe-central-load
subject: Strength of Materials
topic: bending-stress
bloom: understand
marks: 4
text: |
  A symmetrical steel joist is {{ D }} deep, and its moment of inertia about the neutral axis is {{ I }}. It is
  simply supported over {{ L }}. Find the point load that it can carry at mid-span, if the bending stress is limited
  to {{ sigma }}. Ignore its own weight.
system: N-mm
given:
  D: {choices: [200, 250, 300, 350], unit: mm}
  I: {by: D, values: {200: 22e6, 250: 51e6, 300: 86e6, 350: 136e6}, unit: mm^4}
  L: {range: [3, 6], step: 0.5, unit: m}
  sigma: {choices: [120, 140, 150, 165], unit: N/mm^2}
steps:
  - say: Section modulus
    eq: Z = I/(D/2)
    unit: mm^3
    marks: 1
  - say: Moment of resistance
    eq: M = sigma*Z
    unit: kN*m
    marks: 1.5
  - say: Load
    passage: The greatest bending moment, at mid-span, may equal the moment of resistance.
    eq: M = W*L/4
    find: W
    unit: kN
    system: kN-m
    marks: 1.5
mistakes:
  - name: used the whole depth
    eq: Z = I/D
examples:
  - given: {D: 250, I: 51000000, L: 5.5, sigma: 165}
    expect: {W: 48.96}
