format: 1
id: inclined-pull-to-move-a-crate
subject: Engineering Mechanics
topic: friction
bloom: understand
marks: 4
family: level-pull
text: |
  A crate weighing {{ W }} stands on a level floor, where the coefficient of friction is {{ mu }}. A rope pulls it at
  {{ theta }} above the horizontal. Find the pull that just moves it. Show the free body diagram.
given:
  W: {range: [500, 1500], step: 100, unit: N}
  mu: {range: [0.25, 0.45], step: 0.05}
  theta: {choices: [20, 25, 30, 35], unit: deg}
steps:
  - say: Free body of the crate
    figure:
      draw: block
      with: {view: free-body, weight: W, force: W as P, force_angle: theta}
    marks: 1
  - {say: Vertical forces, passage: '$R + P\sin\theta = W$, so $R = W - P\sin\theta$.', marks: 1}
  - {say: 'Horizontal forces, with friction at its limit', eq: P*cos(theta) = mu*(W - P*sin(theta)), find: P, unit: N, marks: 2}
mistakes:
  - {name: took the normal reaction for the weight, eq: P = mu*W/cos(theta)}
examples:
  - given: {W: 600, mu: 0.25, theta: 20}
    expect: {P: 146.31}
