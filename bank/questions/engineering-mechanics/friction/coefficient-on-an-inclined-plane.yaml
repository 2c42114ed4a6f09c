format: 1
id: coefficient-on-an-inclined-plane
subject: Engineering Mechanics
topic: friction
bloom: apply
marks: 4
family: pull-up-a-plane
text: |
  The block in {{ figure }} is just about to move up the plane under the pull shown, which is parallel to the plane.
  Find the coefficient of friction. Show the free body diagram.
figure:
  draw: block
  with: {weight: W, slope: alpha, force: P}
given:
  W: {range: [400, 900], step: 50, unit: N}
  P: {range: [250, 700], step: 25, unit: N}
  alpha: {choices: [20, 25, 30, 35], unit: deg}
steps:
  - {say: 'Free body, with friction down the plane', figure: {with: {view: free-body}}, marks: 1}
  - {say: Forces normal to the plane, eq: R = W*cos(alpha), unit: N, marks: 1}
  - {say: Forces along the plane, eq: F = P - W*sin(alpha), unit: N, marks: 1}
  - {say: Coefficient of friction, eq: mu = F/R, marks: 1}
require: [0.2 < mu < 0.5]
mistakes:
  - {name: took the whole pull for friction, eq: F = P}
examples:
  - given: {W: 850, P: 625, alpha: 30}
    expect: {mu: 0.27169}
