format: 1
id: parallel-forces-by-funicular-polygon
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 4
family: graphical-resultant
text: |
  Find graphically the resultant of the parallel forces in {{ figure }}, and its distance from J.
figure:
  draw: forces
  with:
    letters: JKLM
    forces:
      - {size: F1, angle: 270, at: [0, 0], push: true}
      - {size: F2, angle: 90, at: [a, 0]}
      - {size: F3, angle: 270, at: [a + b, 0], push: true}
      - {size: F4, angle: 270, at: [a + b + c, 0], push: true}
given:
  F1: {range: [40, 70], step: 10, unit: N}
  F2: {range: [15, 30], step: 5, unit: N}
  F3: {range: [45, 75], step: 10, unit: N}
  F4: {range: [20, 50], step: 10, unit: N}
  a: {range: [1, 2], step: 0.5, unit: m}
  b: {range: [2, 3], step: 0.5, unit: m}
  c: {range: [1, 2], step: 0.5, unit: m}
steps:
  - say: Space, polar and funicular diagrams
    passage: |
      Letter the spaces by Bow's notation, and set the forces off to scale along the load line. Join its points to a
      pole o. Across each space draw a link parallel to that space's ray. The first and last links meet on the resultant.
    figure: {with: {view: funicular}}
    marks: 3
  - say: Resultant and its position
    eq: [R = F1 - F2 + F3 + F4, x = (F3*(a + b) + F4*(a + b + c) - F2*a)/R]
    unit: {R: N, x: m}
    measured: [R, x]
    so: The resultant acts downwards, {{ x }} to the right of J.
    marks: 1
answers: {R: {accept: 3%}, x: {accept: 0.15 m}}
require: [x > a + 0.5 m, x < a + b - 0.5 m, F1 - F2 >= 15 N]
examples:
  - given: {F1: 50, F2: 25, F3: 65, F4: 40, a: 2, b: 3, c: 2}
    expect: {R: 130, x: 4.2692}
