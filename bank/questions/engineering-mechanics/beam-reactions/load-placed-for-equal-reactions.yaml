format: 1
id: load-placed-for-equal-reactions
subject: Engineering Mechanics
topic: beam-reactions
bloom: apply
marks: 4
family: beam-point-loads
system: kN-m
text: |
  A light beam AB is simply supported at its ends over a span of {{ L }}. It carries a vertical load of {{ W1 }} at
  {{ a }} from A. How far from A must a second vertical load of {{ W2 }} stand for the two reactions to be equal? Find
  the reactions too.
given:
  L: {choices: [6, 8, 10], unit: m}
  a: {range: [1, 2.5], step: 0.5, unit: m}
  W1: {range: [10, 35], step: 5, unit: kN}
  W2: {choices: [20, 25, 40, 50], unit: kN}
steps:
  - {say: 'Vertical forces, with each reaction equal to $R$', eq: 2*R = W1 + W2, find: R, unit: kN, so: Both reactions act upwards., marks: 1.5}
  - say: 'Moments about A: anticlockwise equals clockwise'
    eq: R*L = W1*a + W2*x
    find: x
    unit: m
    figure:
      draw: beam
      with: {view: free-body, length: L, loads: [{force: W1, at: a}, {force: W2, at: x}]}
    marks: 2.5
answers: [R, x]
require: [W1 < W2, x > L/2 + 0.6 m]
examples:
  - given: {L: 10, a: 2.5, W1: 25, W2: 40}
    expect: {R: 32.5, x: 6.5625}
