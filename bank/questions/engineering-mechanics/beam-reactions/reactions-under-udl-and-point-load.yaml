format: 1
id: reactions-under-udl-and-point-load
subject: Engineering Mechanics
topic: beam-reactions
bloom: understand
marks: 4
family: beam-uniform-load
system: kN-m
text: |
  Find the reactions of the simply supported beam in {{ figure }}. Neglect its weight. Show the free body diagram.
figure:
  draw: beam
  with:
    length: L
    loads: [{udl: w, to: a}, {force: W, at: L - c}]
given:
  L: {choices: [6, 8, 10], unit: m, implied: true}  # the sum of lengths in the figure
  a: {range: [2, 4], unit: m}
  c: {range: [1, 2.5], step: 0.5, unit: m}
  w: {range: [6, 20], step: 2, unit: kN/m}
  W: {range: [20, 60], step: 5, unit: kN}
  b: {eq: L - c, unit: m, implied: true}
steps:
  - say: Free body, with the uniform load as one force at its middle
    eq: F = w*a
    unit: kN
    figure: {with: {view: resolved, values: hidden}}
    marks: 1
  - {say: 'Moments about A: anticlockwise equals clockwise', eq: R_B*L = F*a/2 + W*b, find: R_B, unit: kN, marks: 2}
  - {say: 'Vertical forces: up equals down', eq: R_A + R_B = F + W, find: R_A, unit: kN, so: Both reactions act upwards., marks: 1}
answers: [R_A, R_B]
require: [b - a >= 1 m, abs(R_A - R_B) > 3 kN]
mistakes:
  - {name: put the uniform load at the end of its length, eq: R_B = (F*a + W*b)/L}
examples:
  - given: {L: 8, a: 4, c: 1, w: 20, W: 35, b: 7}
    expect: {R_A: 64.375, R_B: 50.625}
