format: 1
id: does-the-block-slide
subject: Engineering Mechanics
topic: friction
bloom: apply
marks: 6
family: hold-on-a-plane
text: |
  A block weighing {{ W }} is at rest on the plane of {{ figure }} when the pull shown, parallel to the plane, is
  applied. The coefficient of friction is {{ mu }}. Show that the block stays at rest, and find the magnitude and
  sense of the friction that acts. By how much must the pull be increased to start it up the plane?
figure:
  draw: block
  with: {weight: W, slope: alpha, force: P}
given:
  W: {range: [600, 1400], step: 100, unit: N}
  alpha: {choices: [18, 20, 22], unit: deg}
  mu: {range: [0.45, 0.55], step: 0.05}
  P: {range: [75, 250], step: 25, unit: N}
steps:
  - {say: Normal reaction, eq: R = W*cos(alpha), unit: N, marks: 1}
  - {say: Limiting friction, eq: F_max = mu*R, unit: N, marks: 1}
  - say: Friction needed for rest, positive up the plane
    eq: P + F = W*sin(alpha)
    find: F
    unit: N
    marks: 1.5
  - say: Does it slide?
    passage: '{{ F }} is less than the limiting friction of {{ F_max }}. So the block **stays at rest**, and the friction is {{ F }}, **up the plane**.'
    marks: 1
  - say: To start it upwards, against limiting friction down the plane
    eq: [P_up = W*sin(alpha) + F_max, DeltaP = P_up - P]
    unit: N
    marks: 1.5
answers: [F, DeltaP]
require: [F > 80 N]
mistakes:
  - {name: took the friction to be at its limit, eq: F = F_max}
examples:
  - given: {W: 1100, alpha: 22, mu: 0.55, P: 75}
    expect: {F: 337.07, DeltaP: 898.01}
