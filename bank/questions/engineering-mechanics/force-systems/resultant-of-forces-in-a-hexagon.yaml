format: 1
id: resultant-of-forces-in-a-hexagon
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 6
family: concurrent-resultant
text: |
  ABCDEF is a regular hexagon, lettered anticlockwise. Forces of {{ F1 }}, {{ F2 }}, {{ F3 }}, {{ F4 }} and {{ F5 }}
  act at A, towards B, C, D, E and F respectively. Find the magnitude of the resultant and its angle with AB.
given:
  F1: {range: [50, 90], step: 10, unit: N}
  F2: {range: [45, 85], step: 10, unit: N}
  F3: {range: [20, 60], step: 10, unit: N}
  F4: {range: [15, 45], step: 10, unit: N}
  F5: {range: [10, 40], step: 10, unit: N}
steps:
  - say: Angles of the forces
    passage: The diagonals from A divide its angle of 120° into four angles of 30°. Take AB as the x-axis.
    figure:
      draw: forces
      with:
        letters: A
        angles: between
        forces: [{size: F1, angle: 0}, {size: F2, angle: 30}, {size: F3, angle: 60}, {size: F4, angle: 90}, {size: F5, angle: 120}]
    marks: 1
  - {say: Components along AB, eq: SigmaH = F1 + F2*cos(30 deg) + F3*cos(60 deg) + F5*cos(120 deg), unit: N, marks: 1.5}
  - {say: Components along AE, eq: SigmaV = F2*sin(30 deg) + F3*sin(60 deg) + F4 + F5*sin(120 deg), unit: N, marks: 1.5}
  - {say: Magnitude, eq: R = sqrt(SigmaH^2 + SigmaV^2), unit: N, marks: 1}
  - say: Direction
    eq: theta = atan(SigmaV/SigmaH)
    unit: deg
    so: The resultant acts away from A, at {{ theta }} anticlockwise from AB.
    marks: 1
answers: [R, theta]
require: [abs(theta - 45 deg) > 2 deg]
examples:
  - given: {F1: 80, F2: 75, F3: 30, F4: 25, F5: 20}
    expect: {R: 183.52, theta: 35.206}
