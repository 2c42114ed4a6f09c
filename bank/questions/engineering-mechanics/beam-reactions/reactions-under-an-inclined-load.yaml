format: 1
id: reactions-under-an-inclined-load
subject: Engineering Mechanics
topic: beam-reactions
bloom: apply
marks: 4
family: beam-inclined-load
system: kN-m
text: |
  The light beam in {{ figure }} is hinged at A and rests on a roller at B. Find the reaction at B, and the horizontal
  and vertical components of the reaction at A.
figure:
  draw: beam
  with:
    length: L
    supports: [{at: 0, kind: hinge}, {at: L, kind: roller}]
    loads: [{force: W1, at: a}, {force: W2, at: b, angle: alpha, towards: left}]
given:
  L: {choices: [5, 6, 8], unit: m, implied: true}  # the sum of lengths in the figure
  a: {range: [1, 2], step: 0.5, unit: m}
  b: {range: [3, 6], unit: m, implied: true}  # the sum of lengths in the figure
  W1: {range: [20, 60], step: 10, unit: kN}
  W2: {range: [25, 75], step: 10, unit: kN}
  alpha: {choices: [30, 40, 50, 60], unit: deg}
steps:
  - say: Components of the inclined load
    eq: [H = W2*cos(alpha), V = W2*sin(alpha)]
    unit: kN
    figure: {with: {view: resolved, values: hidden}}
    marks: 1
  - {say: 'Moments about A: anticlockwise equals clockwise', eq: R_B*L = W1*a + V*b, find: R_B, unit: kN, so: It acts upwards., marks: 1.5}
  - {say: 'Vertical forces: up equals down', eq: V_A + R_B = W1 + V, find: V_A, unit: kN, so: It acts upwards., marks: 1}
  - {say: Horizontal forces, eq: H_A = H, unit: kN, so: It acts to the right., marks: 0.5}
answers: [R_B, V_A, H_A]
require: [b < L, b - a >= 2 m]
mistakes:
  - {name: took the cosine for the vertical component, eq: V = W2*cos(alpha)}
examples:
  - given: {L: 8, a: 1, b: 5, W1: 20, W2: 55, alpha: 50}
    expect: {R_B: 28.833, V_A: 33.3, H_A: 35.353}
