format: 1
id: coefficient-and-angle-of-friction
subject: Engineering Mechanics
topic: friction
bloom: remember
marks: 2
family: level-pull
text: |
  A horizontal force of {{ P }} is just enough to slide a box weighing {{ W }} along a level floor. Find the
  coefficient of friction and the angle of friction.
given:
  W: {choices: [200, 250, 300, 400, 500, 600, 800], unit: N}
  k: {range: [0.22, 0.48], step: 0.02, hidden: true}
  P: {eq: k*W, unit: N}
steps:
  - {say: Coefficient of friction, passage: 'The friction equals $P$, and the normal reaction equals $W$.', eq: mu = P/W, marks: 1}
  - {say: Angle of friction, eq: phi = atan(mu), unit: deg, marks: 1}
answers: [mu, phi]
examples:
  - given: {W: 400, P: 160}
    expect: {mu: 0.4, phi: 21.801}
