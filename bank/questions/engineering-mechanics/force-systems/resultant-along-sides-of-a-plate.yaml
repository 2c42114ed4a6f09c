format: 1
id: resultant-along-sides-of-a-plate
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 6
family: non-concurrent-resultant
text: |
  Four forces act along the sides of the rectangular plate ABCD in {{ figure }}. Find the magnitude and direction of
  their resultant, and its perpendicular distance from A.
figure:
  draw: forces
  with:
    outline: [[0, 0], [b, 0], [b, h], [0, h]]
    letters: ABCD
    forces:
      - {size: F1, angle: 0, at: [b, 0]}
      - {size: F2, angle: 90, at: [b, h]}
      - {size: F3, angle: 180, at: [0, h]}
      - {size: F4, angle: 270, at: [0, 0]}
given:
  F1: {range: [120, 240], step: 20, unit: N}
  F2: {range: [100, 200], step: 25, unit: N}
  F3: {range: [30, 70], step: 10, unit: N}
  F4: {range: [20, 60], step: 10, unit: N}
  b: {range: [2.5, 4], step: 0.5, unit: m}
  h: {range: [1.5, 2], step: 0.5, unit: m}
steps:
  - {say: 'Components, positive to the right and upwards', eq: [SigmaH = F1 - F3, SigmaV = F2 - F4], unit: N, marks: 1.5}
  - {say: Magnitude, eq: R = sqrt(SigmaH^2 + SigmaV^2), unit: N, marks: 1}
  - say: Direction
    eq: theta = atan(SigmaV/SigmaH)
    unit: deg
    so: The resultant acts upwards and to the right, at {{ theta }} to AB.
    marks: 1
  - say: Moments about A, positive anticlockwise
    passage: The forces along AB and DA pass through A, and have no moment about it.
    eq: SigmaM = F2*b + F3*h
    unit: N*m
    marks: 1.5
  - say: Position, by Varignon's theorem
    eq: d = SigmaM/R
    unit: m
    so: The resultant passes below and to the right of A, so that it turns anticlockwise about A.
    figure: {with: {view: resultant}}
    marks: 1
answers: [R, theta, d]
require: [25 deg < theta < 65 deg, abs(theta - 45 deg) > 2 deg]
examples:
  - given: {F1: 160, F2: 100, F3: 40, F4: 20, b: 3, h: 2}
    expect: {R: 144.22, theta: 33.69, d: 2.6348}
