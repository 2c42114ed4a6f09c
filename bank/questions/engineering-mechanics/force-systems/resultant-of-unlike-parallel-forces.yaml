format: 1
id: resultant-of-unlike-parallel-forces
subject: Engineering Mechanics
topic: force-systems
bloom: understand
marks: 4
family: parallel-resultant
text: |
  Find analytically the magnitude, sense and position of the resultant of the parallel forces in {{ figure }}. Measure
  its position from A.
figure:
  draw: forces
  with:
    letters: ABCD
    forces:
      - {size: F1, angle: 90, at: [0, 0]}
      - {size: F2, angle: 270, at: [a, 0], push: true}
      - {size: F3, angle: 90, at: [a + b, 0]}
      - {size: F4, angle: 90, at: [a + b + c, 0]}
given:
  F1: {range: [100, 300], step: 50, unit: N}
  F2: {range: [80, 200], step: 40, unit: N}
  F3: {range: [150, 350], step: 50, unit: N}
  F4: {range: [60, 180], step: 40, unit: N}
  a: {range: [1, 2], step: 0.5, unit: m}
  b: {range: [1.5, 3], step: 0.5, unit: m}
  c: {range: [1, 2], step: 0.5, unit: m}
steps:
  - {say: 'Resultant, positive upwards', eq: R = F1 - F2 + F3 + F4, unit: N, marks: 1}
  - {say: 'Moments about A, positive anticlockwise', eq: SigmaM = -F2*a + F3*(a + b) + F4*(a + b + c), unit: N*m, marks: 1.5}
  - say: Position, by Varignon's theorem
    eq: R*x = SigmaM
    find: x
    unit: m
    so: The resultant acts upwards, {{ x }} to the right of A.
    figure: {with: {view: resultant}}
    marks: 1.5
answers: [R, x]
require: [x > a + 0.5 m, x < a + b - 0.5 m]
mistakes:
  - {name: gave all the moments one sign, eq: SigmaM = F2*a + F3*(a + b) + F4*(a + b + c)}
examples:
  - given: {F1: 250, F2: 80, F3: 300, F4: 100, a: 1, b: 2, c: 2}
    expect: {R: 570, x: 2.3158}
