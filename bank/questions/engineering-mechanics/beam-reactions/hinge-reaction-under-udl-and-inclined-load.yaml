format: 1
id: hinge-reaction-under-udl-and-inclined-load
subject: Engineering Mechanics
topic: beam-reactions
bloom: apply
marks: 6
family: beam-inclined-load
system: kN-m
text: |
  The light beam in {{ figure }} is hinged at A and rests on a roller at B. Find the magnitude and direction of the
  reaction at each support.
figure:
  draw: beam
  with:
    length: L
    supports: [{at: 0, kind: hinge}, {at: L, kind: roller}]
    loads: [{force: W, at: a, angle: alpha}, {udl: w, from: L - c}]
given:
  L: {choices: [6, 8, 10], unit: m, implied: true}  # the sum of lengths in the figure
  a: {range: [1.5, 3], step: 0.5, unit: m}
  c: {range: [2, 4], unit: m}
  W: {range: [30, 80], step: 10, unit: kN}
  w: {range: [6, 18], step: 3, unit: kN/m}
  alpha: {choices: [35, 40, 50, 60], unit: deg}
steps:
  - say: Components of the inclined load, and the whole uniform load
    eq: [H = W*cos(alpha), V = W*sin(alpha), F = w*c]
    unit: kN
    figure: {with: {view: resolved, values: hidden}}
    marks: 1.5
  - {say: 'Moments about A: anticlockwise equals clockwise', eq: R_B*L = V*a + F*(L - c/2), find: R_B, unit: kN, so: It acts vertically upwards., marks: 1.5}
  - {say: 'Vertical forces: up equals down', eq: V_A + R_B = V + F, find: V_A, unit: kN, marks: 1}
  - {say: Horizontal forces, eq: H_A = H, unit: kN, marks: 0.5}
  - say: Reaction of the hinge
    eq: [R_A = sqrt(H_A^2 + V_A^2), theta = atan(V_A/H_A)]
    unit: {R_A: kN, theta: deg}
    so: It acts upwards and to the left, at {{ theta }} to the beam.
    marks: 1.5
answers: [R_B, R_A, theta]
require: [L - c - a >= 1 m, abs(theta - 45 deg) > 2 deg]
examples:
  - given: {L: 10, a: 2.5, c: 2, W: 60, w: 12, alpha: 40}
    expect: {R_B: 31.242, R_A: 55.622, theta: 34.276}
