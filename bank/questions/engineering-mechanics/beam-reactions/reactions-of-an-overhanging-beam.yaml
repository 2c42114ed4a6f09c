format: 1
id: reactions-of-an-overhanging-beam
subject: Engineering Mechanics
topic: beam-reactions
bloom: apply
marks: 4
family: beam-overhang
system: kN-m
text: |
  Find the reactions at A and B of the overhanging beam in {{ figure }}. Neglect its weight. Show the free body
  diagram.
figure:
  draw: beam
  with:
    length: L + c
    supports: [0, L]
    loads: [{udl: w, to: L}, {force: W, at: L + c}]
given:
  L: {choices: [4, 5, 6], unit: m}
  c: {range: [1, 2], step: 0.5, unit: m}
  w: {range: [8, 24], step: 2, unit: kN/m}
  W: {range: [10, 40], step: 5, unit: kN}
steps:
  - say: Free body, with the uniform load as one force at its middle
    eq: F = w*L
    unit: kN
    figure: {with: {view: resolved, values: hidden}}
    marks: 1
  - {say: 'Moments about A: anticlockwise equals clockwise', eq: R_B*L = F*L/2 + W*(L + c), find: R_B, unit: kN, marks: 2}
  - {say: 'Vertical forces: up equals down', eq: R_A + R_B = F + W, find: R_A, unit: kN, so: Both reactions act upwards., marks: 1}
answers: [R_A, R_B]
require: [R_A > 10 kN]
mistakes:
  - {name: measured the end load from B, eq: R_B = (F*L/2 + W*c)/L}
examples:
  - given: {L: 6, c: 1, w: 10, W: 15}
    expect: {R_A: 27.5, R_B: 47.5}
