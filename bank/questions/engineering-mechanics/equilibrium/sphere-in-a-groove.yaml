format: 1
id: sphere-in-a-groove
subject: Engineering Mechanics
topic: equilibrium
bloom: apply
marks: 4
family: resting-sphere
text: |
  A sphere weighing {{ W }} rests between two smooth planes, as in {{ figure }}. Find the reactions at the points of
  contact A and B. Show the free body diagram.
figure:
  draw: resting-ball
  with: {weight: W, left: alpha, right: beta}
given:
  W: {range: [200, 900], step: 50, unit: N}
  alpha: {choices: [25, 30, 35, 40], unit: deg}
  beta: {choices: [50, 55, 60, 70], unit: deg}
steps:
  - say: Free body of the sphere
    passage: Each reaction is normal to its plane, so its angle with the vertical is the slope of that plane.
    figure: {with: {view: free-body}}
    marks: 1.5
  - {say: "Reaction at A, by Lami's theorem", eq: R_A = W*sin(180 deg - beta)/sin(alpha + beta), unit: N, marks: 1.5}
  - {say: Reaction at B, eq: R_B = W*sin(180 deg - alpha)/sin(alpha + beta), unit: N, marks: 1}
answers: [R_A, R_B]
require: [alpha + beta != 90 deg, 2*alpha + beta != 180 deg, alpha + 2*beta != 180 deg]
mistakes:
  - {name: took each reaction along its plane, eq: R_A = W*cos(beta)/sin(alpha + beta)}
examples:
  - given: {W: 750, alpha: 25, beta: 70}
    expect: {R_A: 707.46, R_B: 318.17}
