format: 1
id: force-to-move-a-block-down
subject: Engineering Mechanics
topic: friction
bloom: apply
marks: 4
family: hold-on-a-plane
text: |
  A bale weighing {{ W }} lies on a ramp that slopes at {{ alpha }} to the horizontal. The coefficient of friction is
  {{ mu }}. Show that it does not slide by itself. Find the force, parallel to the ramp, that just moves it down. Show
  the free body diagram.
given:
  W: {range: [300, 900], step: 50, unit: N}
  alpha: {choices: [10, 12, 15, 18], unit: deg}
  mu: {range: [0.45, 0.60], step: 0.05}
steps:
  - say: Angle of repose
    eq: phi = atan(mu)
    unit: deg
    so: The slope of {{ alpha }} is less than this, so the bale does not slide by itself.
    marks: 1
  - say: Free body, with friction up the ramp
    figure:
      draw: block
      with: {view: free-body, weight: W, slope: alpha, force: W as P, acts: backwards}
    marks: 0.5
  - {say: Normal reaction and limiting friction, eq: [R = W*cos(alpha), F = mu*R], unit: N, marks: 1}
  - {say: Forces along the ramp, eq: P + W*sin(alpha) = F, find: P, unit: N, marks: 1.5}
answers: [P]
mistakes:
  - {name: added the component of the weight, eq: P = F + W*sin(alpha)}
examples:
  - given: {W: 650, alpha: 10, mu: 0.45}
    expect: {P: 175.18}
