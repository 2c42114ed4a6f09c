format: 1
id: range-of-force-on-a-plane
subject: Engineering Mechanics
topic: friction
bloom: apply
marks: 6
family: hold-on-a-plane
text: |
  The block in {{ figure }} is held by a force $P$ parallel to the plane. The coefficient of friction is {{ mu }}.
  Find the least and the greatest values of $P$ for which the block stays at rest. Show the free body diagrams.
figure:
  draw: block
  with: {weight: W, slope: alpha, force: W as P}
given:
  W: {range: [500, 1500], step: 100, unit: N}
  alpha: {choices: [28, 30, 35, 40], unit: deg}
  mu: {range: [0.15, 0.35], step: 0.05}
steps:
  - {say: Forces normal to the plane, eq: R = W*cos(alpha), unit: N, marks: 1}
  - {say: Limiting friction, eq: F = mu*R, unit: N, marks: 1}
  - say: About to slide down, with friction up the plane
    eq: P_min = W*sin(alpha) - F
    unit: N
    figure: {with: {view: free-body, motion: backwards}}
    marks: 2
  - say: About to slide up, with friction down the plane
    eq: P_max = W*sin(alpha) + F
    unit: N
    figure: {with: {view: free-body, motion: forwards}}
    marks: 2
answers: [P_min, P_max]
mistakes:
  - {name: took the normal reaction for the weight, eq: R = W}
examples:
  - given: {W: 1200, alpha: 30, mu: 0.25}
    expect: {P_min: 340.19, P_max: 859.81}
