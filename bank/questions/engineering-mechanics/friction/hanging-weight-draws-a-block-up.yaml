format: 1
id: hanging-weight-draws-a-block-up
subject: Engineering Mechanics
topic: friction
bloom: apply
marks: 6
family: pull-up-a-plane
text: |
  A block weighing {{ W }} lies on a plane that slopes at {{ alpha }} to the horizontal. A cord from it runs up
  parallel to the plane, over a smooth pulley, to a hanging pan. The block is about to move up when the pan and its
  load weigh {{ Q }}. Find the coefficient of friction. To what must that weight be reduced for the block to be about
  to slide down? Show the free body diagrams.
given:
  W: {range: [200, 600], step: 50, unit: N}
  alpha: {choices: [30, 35, 40], unit: deg}
  Q: {range: [140, 520], step: 20, unit: N}
steps:
  - say: About to move up, with friction down the plane
    passage: The pulley is smooth, so the tension in the cord equals the hanging weight.
    figure:
      draw: block
      with: {view: free-body, weight: W, slope: alpha, force: Q}
    marks: 1
  - {say: Forces normal to the plane, eq: R = W*cos(alpha), unit: N, marks: 1}
  - {say: Forces along the plane, eq: F = Q - W*sin(alpha), unit: N, marks: 1}
  - {say: Coefficient of friction, eq: mu = F/R, marks: 1}
  - say: About to slide down
    passage: The normal reaction is unchanged, so the same limiting friction now acts up the plane.
    eq: Q_min = W*sin(alpha) - F
    unit: N
    figure: {with: {force: Q_min, motion: backwards}}
    marks: 2
answers: [mu, Q_min]
require: [0.18 < mu < 0.4]
examples:
  - given: {W: 600, alpha: 40, Q: 500}
    expect: {mu: 0.24874, Q_min: 271.35}
