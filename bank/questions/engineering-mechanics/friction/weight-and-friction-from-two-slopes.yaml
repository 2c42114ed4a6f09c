format: 1
id: weight-and-friction-from-two-slopes
subject: Engineering Mechanics
topic: friction
bloom: apply
marks: 6
family: pull-up-a-plane
text: |
  A pull of {{ P1 }}, parallel to a rough plane, just moves a block up it when the plane slopes at {{ alpha }}. When
  the slope is raised to {{ beta }}, the pull needed is {{ P2 }}, again parallel to the plane. Find the coefficient of
  friction and the weight of the block. Show the free body diagram.
given:
  alpha: {choices: [10, 15], unit: deg}
  beta: {choices: [30, 35, 40], unit: deg}
  P1: {range: [200, 400], step: 20, unit: N}
  P2: {range: [300, 700], step: 20, unit: N}
steps:
  - say: Free body, with friction down the plane
    passage: Normal to the plane, $R = W\cos\alpha$. Along it, $P_1 = W(\sin\alpha + \mu\cos\alpha)$.
    figure:
      draw: block
      with: {view: free-body, slope: alpha, force: P1}
    marks: 2
  - {say: On the steeper slope, passage: 'In the same way, $P_2 = W(\sin\beta + \mu\cos\beta)$.', marks: 1}
  - say: Divide one equation by the other, and solve for the coefficient
    eq: mu = (P1*sin(beta) - P2*sin(alpha))/(P2*cos(alpha) - P1*cos(beta))
    marks: 2
  - {say: Weight, eq: W = P1/(sin(alpha) + mu*cos(alpha)), unit: N, marks: 1}
answers: [mu, W]
require: [0.2 < mu < 0.5]
examples:
  - given: {alpha: 10, beta: 30, P1: 220, P2: 360}
    expect: {mu: 0.28954, W: 479.52}
