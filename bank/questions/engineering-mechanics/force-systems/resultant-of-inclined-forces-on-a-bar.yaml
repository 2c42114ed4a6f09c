format: 1
id: resultant-of-inclined-forces-on-a-bar
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 6
family: non-concurrent-resultant
text: |
  Find the magnitude and direction of the resultant of the forces on the bar in {{ figure }}. How far from A does its
  line of action cross the bar?
system: kN-m
figure:
  draw: forces
  with:
    letters: ABCD
    forces:
      - {size: F1, angle: 270, at: [0, 0], push: true}
      - {size: F2, angle: 360 deg - alpha, at: [a, 0], push: true}
      - {size: F3, angle: 270, at: [a + b, 0], push: true}
      - {size: F4, angle: 180 deg + beta, at: [a + b + c, 0], push: true}
given:
  F1: {range: [4, 12], step: 2, unit: kN}
  F2: {range: [25, 45], step: 5, unit: kN}
  F3: {range: [6, 18], step: 3, unit: kN}
  F4: {range: [10, 20], step: 2, unit: kN}
  alpha: {choices: [30, 35, 40], unit: deg}
  beta: {choices: [55, 60, 65], unit: deg}
  a: {range: [1.5, 2], step: 0.5, unit: m}
  b: {range: [2, 3], step: 0.5, unit: m}
  c: {range: [1, 2], step: 0.5, unit: m}
steps:
  - {say: 'Horizontal components, positive to the right', eq: SigmaH = F2*cos(alpha) - F4*cos(beta), unit: kN, marks: 1}
  - {say: 'Vertical components, positive downwards', eq: SigmaV = F1 + F2*sin(alpha) + F3 + F4*sin(beta), unit: kN, marks: 1}
  - say: Magnitude and direction
    eq: [R = sqrt(SigmaH^2 + SigmaV^2), theta = atan(SigmaV/SigmaH)]
    unit: {R: kN, theta: deg}
    so: The resultant acts downwards and to the right, at {{ theta }} to the bar.
    marks: 1.5
  - say: Moments about A, positive clockwise
    passage: The horizontal components pass through A.
    eq: SigmaM = F2*sin(alpha)*a + F3*(a + b) + F4*sin(beta)*(a + b + c)
    unit: kN*m
    marks: 1.5
  - say: Position, by Varignon's theorem
    eq: x = SigmaM/SigmaV
    unit: m
    so: The resultant crosses the bar {{ x }} to the right of A.
    marks: 1
answers: [R, theta, x]
require: [theta < 78 deg]
mistakes:
  - {name: found the perpendicular distance from A, eq: x = SigmaM/R}
examples:
  - given: {F1: 4, F2: 30, F3: 12, F4: 10, alpha: 30, beta: 55, a: 1.5, b: 2.5, c: 2}
    expect: {R: 44.112, theta: 62.681, x: 3.0529}
