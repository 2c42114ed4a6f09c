format: 1
id: least-force-to-hold-a-block
subject: Engineering Mechanics
topic: friction
bloom: understand
marks: 4
family: hold-on-a-plane
text: |
  A casting weighing {{ W }} lies on a chute that slopes at {{ alpha }} to the horizontal. The coefficient of friction
  is {{ mu }}. Find the least force, parallel to the chute, that keeps it from sliding down. Show the free body
  diagram.
given:
  W: {range: [400, 1200], step: 100, unit: N}
  alpha: {choices: [30, 35, 40], unit: deg}
  mu: {range: [0.15, 0.35], step: 0.05}
steps:
  - say: Free body, with friction up the chute
    figure:
      draw: block
      with: {view: free-body, weight: W, slope: alpha, force: W as P, motion: backwards}
    marks: 1
  - {say: Forces normal to the chute, eq: R = W*cos(alpha), unit: N, marks: 1}
  - {say: Limiting friction, eq: F = mu*R, unit: N, marks: 0.5}
  - {say: Forces along the chute, eq: P + F = W*sin(alpha), find: P, unit: N, so: It acts up the chute., marks: 1.5}
mistakes:
  - {name: took friction down the chute, eq: P = W*sin(alpha) + F}
examples:
  - given: {W: 900, alpha: 30, mu: 0.2}
    expect: {P: 294.12}
