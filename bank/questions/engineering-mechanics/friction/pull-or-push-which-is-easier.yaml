format: 1
id: pull-or-push-which-is-easier
subject: Engineering Mechanics
topic: friction
bloom: apply
marks: 6
family: level-push
text: |
  A machine weighing {{ W }} is to be slid along a level floor, where the coefficient of friction is {{ mu }}. It can
  be pulled at {{ theta }} above the horizontal, or pushed at {{ theta }} below the horizontal. Find the force that
  just moves it in each case. Which is easier, and why? Show the free body diagrams.
given:
  W: {range: [800, 2000], step: 100, unit: N}
  mu: {range: [0.25, 0.45], step: 0.05}
  theta: {choices: [20, 25, 30, 35], unit: deg}
steps:
  - say: Free body with the pull
    passage: Vertically, $R = W - P_1\sin\theta$.
    figure:
      draw: block
      with: {view: free-body, weight: W, force: W as P_1, force_angle: theta}
    marks: 1
  - {say: Horizontal forces, eq: P1*cos(theta) = mu*(W - P1*sin(theta)), find: P1, unit: N, marks: 1.5}
  - say: Free body with the push
    passage: Vertically, $R = W + P_2\sin\theta$.
    figure: {with: {force: W as P_2, push: true}}
    marks: 1
  - {say: Horizontal forces, eq: P2*cos(theta) = mu*(W + P2*sin(theta)), find: P2, unit: N, marks: 1.5}
  - say: Which is easier?
    passage: '**Pulling.** It lessens the normal reaction, and so the friction. Pushing adds to both.'
    marks: 1
answers: [P1, P2]
examples:
  - given: {W: 1100, mu: 0.25, theta: 25}
    expect: {P1: 271.75, P2: 343.47}
