format: 1
id: angle-between-two-forces
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 4
family: parallelogram-law
text: |
  Two pulls of {{ P }} and {{ Q }} act at a point, and their resultant is {{ R }}. Find the angle between the pulls,
  and the angle between the resultant and the {{ P }} pull.
given:
  P: {range: [100, 200], step: 10, unit: N}
  Q: {range: [50, 90], step: 10, unit: N}
  R: {range: [130, 270], step: 10, unit: N}
steps:
  - say: Angle between the pulls
    passage: By the law of parallelogram, $R^2 = P^2 + Q^2 + 2PQ\cos\alpha$.
    eq: alpha = acos((R^2 - P^2 - Q^2)/(2*P*Q))
    unit: deg
    marks: 2.5
  - {say: Direction of the resultant, eq: theta = atan(Q*sin(alpha)/(P + Q*cos(alpha))), unit: deg, marks: 1.5}
answers: [alpha, theta]
require: [0.15 < (R^2 - P^2 - Q^2)/(2*P*Q) < 0.85]
examples:
  - given: {P: 180, Q: 60, R: 200}
    expect: {alpha: 79.328, theta: 17.146}
