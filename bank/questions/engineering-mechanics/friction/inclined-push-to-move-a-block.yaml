format: 1
id: inclined-push-to-move-a-block
subject: Engineering Mechanics
topic: friction
bloom: apply
marks: 4
family: level-push
text: |
  Find the push $P$ that just moves the block in {{ figure }} along the level floor, and the normal reaction then. The
  coefficient of friction is {{ mu }}. Show the free body diagram.
figure:
  draw: block
  with: {weight: W, force: W as P, force_angle: theta, push: true}
given:
  W: {range: [300, 900], step: 50, unit: N}
  mu: {range: [0.20, 0.40], step: 0.05}
  theta: {choices: [20, 25, 30, 35], unit: deg}
steps:
  - say: Free body of the block
    passage: The push presses the block on the floor, so $R = W + P\sin\theta$.
    figure: {with: {view: free-body}}
    marks: 1.5
  - {say: 'Horizontal forces, with friction at its limit', eq: P*cos(theta) = mu*(W + P*sin(theta)), find: P, unit: N, marks: 2}
  - {say: Normal reaction, eq: R = W + P*sin(theta), unit: N, marks: 0.5}
answers: [P, R]
mistakes:
  - {name: took the push for a pull, eq: P = mu*W/(cos(theta) + mu*sin(theta))}
examples:
  - given: {W: 800, mu: 0.4, theta: 20}
    expect: {P: 398.56, R: 936.32}
