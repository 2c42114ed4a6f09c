format: 1
id: reactions-of-a-beam-from-words
subject: Engineering Mechanics
topic: beam-reactions
bloom: understand
marks: 4
family: beam-uniform-load
system: kN-m
text: |
  A beam AB is simply supported at its ends over a span of {{ L }}. It carries a uniformly distributed load of
  {{ w }}, which includes its own weight, over the whole span. It also carries vertical loads of {{ W1 }} and {{ W2 }}
  at {{ a }} and {{ b }} from A respectively. Sketch the beam and find its reactions.
given:
  L: {choices: [5, 6, 8], unit: m}
  w: {range: [4, 12], step: 2, unit: kN/m}
  W1: {range: [30, 60], step: 5, unit: kN}
  W2: {range: [8, 24], step: 4, unit: kN}
  a: {range: [1, 2], step: 0.5, unit: m}
  b: {range: [3, 6], unit: m}
steps:
  - say: The beam, and its whole uniform load, which acts at mid-span
    eq: F = w*L
    unit: kN
    figure:
      draw: beam
      with:
        view: free-body
        values: hidden
        length: L
        loads: [{udl: w}, {force: W1, at: a}, {force: W2, at: b}]
    marks: 1
  - {say: 'Moments about A: anticlockwise equals clockwise', eq: R_B*L = F*L/2 + W1*a + W2*b, find: R_B, unit: kN, marks: 2}
  - {say: 'Vertical forces: up equals down', eq: R_A + R_B = F + W1 + W2, find: R_A, unit: kN, so: Both reactions act upwards., marks: 1}
answers: [R_A, R_B]
require: [L/2 < b < L, abs(R_A - R_B) > 3 kN]
examples:
  - given: {L: 6, w: 12, W1: 40, W2: 8, a: 1, b: 4}
    expect: {R_A: 72, R_B: 48}
