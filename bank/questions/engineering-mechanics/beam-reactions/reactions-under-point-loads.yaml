format: 1
id: reactions-under-point-loads
subject: Engineering Mechanics
topic: beam-reactions
bloom: understand
marks: 4
family: beam-point-loads
system: kN-m
text: |
  Find the reactions of the simply supported beam in {{ figure }}. Neglect its weight. Show the free body diagram.
figure:
  draw: beam
  with:
    length: a + b + c + d
    loads: [{force: W1, at: a}, {force: W2, at: a + b}, {force: W3, at: a + b + c}]
given:
  W1: {range: [10, 40], step: 5, unit: kN}
  W2: {range: [20, 60], step: 10, unit: kN}
  W3: {range: [12, 36], step: 4, unit: kN}
  a: {range: [1, 2], step: 0.5, unit: m}
  b: {range: [1.5, 3], step: 0.5, unit: m}
  c: {range: [1.5, 3], step: 0.5, unit: m}
  d: {range: [1, 2], step: 0.5, unit: m}
  L: {eq: a + b + c + d, unit: m, implied: true}
steps:
  - {say: Free body of the beam, figure: {with: {view: free-body, values: hidden}}, marks: 1}
  - {say: 'Moments about A: anticlockwise equals clockwise', eq: R_B*L = W1*a + W2*(a + b) + W3*(a + b + c), find: R_B, unit: kN, marks: 2}
  - {say: 'Vertical forces: up equals down', eq: R_A + R_B = W1 + W2 + W3, find: R_A, unit: kN, so: Both reactions act upwards., marks: 1}
answers: [R_A, R_B]
require: [L == 6 m or L == 8 m or L == 7 m, abs(R_A - R_B) > 3 kN]
examples:
  - given: {W1: 25, W2: 40, W3: 16, a: 1.5, b: 2, c: 2.5, d: 2, L: 8}
    expect: {R_A: 46.812, R_B: 34.188}
