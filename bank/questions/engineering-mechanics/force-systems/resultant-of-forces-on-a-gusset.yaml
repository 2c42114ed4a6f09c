format: 1
id: resultant-of-forces-on-a-gusset
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 6
family: non-concurrent-resultant
text: |
  Find the magnitude and direction of the resultant of the four forces on the rectangular plate in {{ figure }}. Find
  also its perpendicular distance from A.
figure:
  draw: forces
  with:
    outline: [[0, 0], [b, 0], [b, h], [0, h]]
    letters: ABCD
    forces:
      - {size: F1, angle: 0, at: [0, 0], push: true}
      - {size: F2, angle: 270, at: [b, 0]}
      - {size: F3, angle: alpha, at: [b, h]}
      - {size: F4, angle: 270, at: [0, h], push: true}
given:
  F1: {range: [100, 250], step: 50, unit: N}
  F2: {range: [240, 400], step: 40, unit: N}
  F3: {range: [120, 220], step: 20, unit: N}
  F4: {range: [150, 350], step: 50, unit: N}
  alpha: {choices: [30, 35, 40, 55, 60], unit: deg}
  b: {range: [1.2, 1.8], step: 0.2, unit: m}
  h: {choices: [0.6, 0.8, 0.9], unit: m}
steps:
  - {say: 'Horizontal components, positive to the right', eq: SigmaH = F1 + F3*cos(alpha), unit: N, marks: 1}
  - {say: 'Vertical components, positive upwards', eq: SigmaV = F3*sin(alpha) - F2 - F4, unit: N, marks: 1}
  - say: Magnitude and direction
    eq: [R = sqrt(SigmaH^2 + SigmaV^2), theta = atan(abs(SigmaV/SigmaH))]
    unit: {R: N, theta: deg}
    so: The resultant acts downwards and to the right, at {{ theta }} to the horizontal.
    marks: 1.5
  - say: Moments about A, positive clockwise
    passage: The forces at A and D pass through A.
    eq: SigmaM = F2*b + F3*cos(alpha)*h - F3*sin(alpha)*b
    unit: N*m
    marks: 1.5
  - say: Position, by Varignon's theorem
    eq: d = SigmaM/R
    unit: m
    so: The resultant passes above and to the right of A, so that it turns clockwise about A.
    marks: 1
answers: [R, theta, d]
require: [SigmaM > 150 N*m, abs(theta - 45 deg) > 2 deg]
mistakes:
  - {name: left out the moment of the horizontal component at C, eq: SigmaM = F2*b - F3*sin(alpha)*b}
examples:
  - given: {F1: 100, F2: 320, F3: 140, F4: 150, alpha: 35, b: 1.6, h: 0.6}
    expect: {R: 444.92, theta: 61.15, d: 1.0166}
