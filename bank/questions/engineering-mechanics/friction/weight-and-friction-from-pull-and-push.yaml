format: 1
id: weight-and-friction-from-pull-and-push
subject: Engineering Mechanics
topic: friction
bloom: apply
marks: 6
family: level-push
text: |
  A box stands on a rough level floor. A pull of {{ P1 }} at {{ theta }} above the horizontal just moves it. So does a
  push of {{ P2 }} directed at {{ theta }} below the horizontal. Find the weight of the box and the coefficient of
  friction. Show the free body diagrams.
given:
  P1: {range: [120, 300], step: 20, unit: N}
  P2: {range: [150, 450], step: 10, unit: N}
  theta: {choices: [25, 30, 35], unit: deg}
steps:
  - say: With the pull
    eq: [F1 = P1*cos(theta), V1 = P1*sin(theta)]
    unit: N
    so: The normal reaction is $W - V_1$, so $F_1 = \mu(W - V_1)$.
    figure:
      draw: block
      with: {view: free-body, force: P1, force_angle: theta}
    marks: 2
  - say: With the push
    eq: [F2 = P2*cos(theta), V2 = P2*sin(theta)]
    unit: N
    so: The normal reaction is $W + V_2$, so $F_2 = \mu(W + V_2)$.
    figure: {with: {force: P2, push: true}}
    marks: 2
  - {say: Subtract the first equation from the second, eq: mu = (F2 - F1)/(V1 + V2), marks: 1}
  - {say: Weight, eq: W = F1/mu + V1, unit: N, marks: 1}
answers: [mu, W]
require: [0.25 < mu < 0.5]
examples:
  - given: {P1: 200, P2: 270, theta: 30}
    expect: {mu: 0.25797, W: 771.43}
