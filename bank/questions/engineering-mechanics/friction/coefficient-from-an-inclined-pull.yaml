format: 1
id: coefficient-from-an-inclined-pull
subject: Engineering Mechanics
topic: friction
bloom: understand
marks: 4
family: level-pull
text: |
  The block in {{ figure }} is just about to slide on a rough level floor under the pull shown. Find the normal
  reaction, the force of friction and the coefficient of friction. Show the free body diagram.
figure:
  draw: block
  with: {weight: W, force: P, force_angle: theta}
given:
  W: {range: [400, 1200], step: 100, unit: N}
  P: {range: [120, 420], step: 20, unit: N}
  theta: {choices: [20, 25, 30, 35], unit: deg}
steps:
  - {say: Free body of the block, figure: {with: {view: free-body}}, marks: 1}
  - {say: Vertical forces, eq: R + P*sin(theta) = W, find: R, unit: N, marks: 1}
  - {say: Horizontal forces, eq: F = P*cos(theta), unit: N, so: Friction acts to the left., marks: 1}
  - {say: Coefficient of friction, eq: mu = F/R, marks: 1}
answers: [R, F, mu]
require: [0.2 < mu < 0.55]
mistakes:
  - {name: took the normal reaction for the weight, eq: R = W}
examples:
  - given: {W: 1000, P: 380, theta: 35}
    expect: {R: 782.04, F: 311.28, mu: 0.39803}
  - given: {W: 1000, P: 400, theta: 30}
    expect: {R: 800, F: 346.41, mu: 0.433}
