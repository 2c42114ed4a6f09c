format: 1
id: reactions-with-two-overhangs
subject: Engineering Mechanics
topic: beam-reactions
bloom: apply
marks: 6
family: beam-overhang
system: kN-m
text: |
  Find the reactions at A and B of the light beam in {{ figure }}. Check them by taking moments about B. Show the free
  body diagram.
figure:
  draw: beam
  with:
    length: a + L + c
    supports: [a, a + L]
    loads: [{force: W1, at: 0}, {force: W2, at: a + b}, {udl: w, from: a + L}]
given:
  a: {range: [1, 2], step: 0.5, unit: m}
  L: {choices: [4, 5], unit: m, implied: true}  # the sum of lengths in the figure
  b: {range: [1.5, 3], step: 0.5, unit: m}
  c: {choices: [1.5, 2], unit: m}
  W1: {range: [10, 25], step: 5, unit: kN}
  W2: {range: [30, 70], step: 10, unit: kN}
  w: {range: [8, 20], step: 4, unit: kN/m}
steps:
  - say: Free body, with the uniform load as one force at its middle
    eq: F = w*c
    unit: kN
    figure: {with: {view: resolved, values: hidden}}
    marks: 1.5
  - {say: 'Moments about A: anticlockwise equals clockwise', eq: R_B*L + W1*a = W2*b + F*(L + c/2), find: R_B, unit: kN, marks: 2}
  - {say: 'Vertical forces: up equals down', eq: R_A + R_B = W1 + W2 + F, find: R_A, unit: kN, so: Both reactions act upwards., marks: 1}
  - say: Check, by moments about B
    eq: [M_cw = R_A*L + F*c/2, M_acw = W1*(a + L) + W2*(L - b)]
    unit: kN*m
    so: The clockwise and anticlockwise moments agree.
    marks: 1.5
answers: [R_A, R_B]
require: [abs(R_A - R_B) > 3 kN]
mistakes:
  - {name: took the moment of the left end load as clockwise, eq: R_B = (W1*a + W2*b + F*(L + c/2))/L}
examples:
  - given: {a: 2, L: 4, b: 2, c: 1.5, W1: 20, W2: 70, w: 16}
    expect: {R_A: 60.5, R_B: 53.5}
