format: 1
id: reactions-of-a-cantilever
subject: Engineering Mechanics
topic: beam-reactions
bloom: understand
marks: 4
system: kN-m
text: |
  Find the vertical reaction and the fixing moment at the wall A of the cantilever in {{ figure }}. Neglect its
  weight. Show the free body diagram.
figure:
  draw: beam
  with:
    length: L
    fixed: left
    loads: [{udl: w, to: a}, {force: W, at: L}]
given:
  L: {range: [2.5, 4], step: 0.5, unit: m, implied: true}  # the sum of lengths in the figure
  a: {range: [1.5, 3], step: 0.5, unit: m}
  w: {range: [4, 16], step: 2, unit: kN/m}
  W: {range: [5, 25], step: 5, unit: kN}
steps:
  - say: Free body, with the uniform load as one force at its middle
    eq: F = w*a
    unit: kN
    figure: {with: {view: resolved, values: hidden}}
    marks: 1
  - {say: Vertical forces, eq: R_A = F + W, unit: kN, so: It acts upwards., marks: 1}
  - {say: Moments about A, eq: M_A = F*a/2 + W*L, unit: kN*m, so: 'The loads turn clockwise, so the fixing moment is anticlockwise.', marks: 2}
answers: [R_A, M_A]
require: [L - a >= 1 m]
mistakes:
  - {name: put the uniform load at the end of its length, eq: M_A = F*a + W*L}
examples:
  - given: {L: 3.5, a: 2, w: 4, W: 20}
    expect: {R_A: 28, M_A: 78}
