format: 1
id: balance-of-a-lever
subject: Engineering Mechanics
topic: equilibrium
bloom: apply
marks: 2
text: |
  A light level bar {{ L }} long rests on a fulcrum. It balances with {{ W1 }} hung from its left end and {{ W2 }}
  from its right end. Find the reaction of the fulcrum and its distance from the left end.
given:
  L: {range: [1.2, 3], step: 0.6, unit: m}
  W1: {range: [120, 240], step: 20, unit: N}
  W2: {range: [40, 100], step: 20, unit: N}
steps:
  - {say: Vertical forces, eq: R = W1 + W2, unit: N, so: It acts upwards., marks: 0.5}
  - {say: Moments about the left end, eq: R*x = W2*L, find: x, unit: m, marks: 1.5}
answers: [R, x]
examples:
  - given: {L: 1.8, W1: 160, W2: 100}
    expect: {R: 260, x: 0.69231}
