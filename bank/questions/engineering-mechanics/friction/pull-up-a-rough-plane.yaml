format: 1
id: pull-up-a-rough-plane
subject: Engineering Mechanics
topic: friction
bloom: understand
marks: 4
family: pull-up-a-plane
text: |
  Find the force $P$, parallel to the plane, that just moves the block in {{ figure }} up the plane. The coefficient
  of friction is {{ mu }}. Show the free body diagram.
figure:
  draw: block
  with: {weight: W, slope: alpha, force: W as P}
given:
  W: {range: [250, 950], step: 50, unit: N}
  alpha: {choices: [20, 25, 30, 35], unit: deg}
  mu: {range: [0.15, 0.40], step: 0.05}
steps:
  - {say: 'Free body, with friction down the plane', figure: {with: {view: free-body}}, marks: 1}
  - {say: Forces normal to the plane, eq: R = W*cos(alpha), unit: N, marks: 1}
  - {say: Limiting friction, eq: F = mu*R, unit: N, marks: 0.5}
  - {say: Forces along the plane, eq: P = W*sin(alpha) + F, unit: N, marks: 1.5}
mistakes:
  - {name: took friction up the plane, eq: P = W*sin(alpha) - F}
  - {name: took the normal reaction for the weight, eq: R = W}
examples:
  - given: {W: 950, alpha: 25, mu: 0.4}
    expect: {P: 745.88}
  - given: {W: 300, alpha: 30, mu: 0.35}
    expect: {P: 240.93}
