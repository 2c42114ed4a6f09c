format: 1
id: like-parallel-forces-graphically
subject: Engineering Mechanics
topic: force-systems
bloom: understand
marks: 4
family: graphical-resultant
text: |
  Three wheels of a crane press down on a level rail with forces of {{ F1 }}, {{ F2 }} and {{ F3 }}, in order from the
  left. The second is {{ a }} from the first, and the third is {{ b }} beyond the second. Find graphically the
  resultant and its distance from the first wheel.
system: kN-m
given:
  F1: {range: [10, 25], step: 5, unit: kN}
  F2: {range: [20, 40], step: 5, unit: kN}
  F3: {range: [30, 60], step: 10, unit: kN}
  a: {range: [1, 2], step: 0.5, unit: m}
  b: {range: [2.5, 4], step: 0.5, unit: m}
steps:
  - say: Space, polar and funicular diagrams
    passage: |
      Letter the spaces by Bow's notation, and set the forces off to scale along the load line. Join its points to a
      pole o. Across each space draw a link parallel to that space's ray. The first and last links meet on the resultant.
    figure:
      draw: forces
      with:
        view: funicular
        forces:
          - {size: F1, angle: 270, at: [0, 0]}
          - {size: F2, angle: 270, at: [a, 0]}
          - {size: F3, angle: 270, at: [a + b, 0]}
    marks: 3
  - say: Resultant and its position
    eq: [R = F1 + F2 + F3, x = (F2*a + F3*(a + b))/R]
    unit: {R: kN, x: m}
    measured: [R, x]
    so: The resultant acts downwards, {{ x }} to the right of the first wheel.
    marks: 1
answers: {R: {accept: 3%}, x: {accept: 0.15 m}}
require: [x > a + 0.6 m]
examples:
  - given: {F1: 10, F2: 40, F3: 50, a: 1, b: 3.5}
    expect: {R: 100, x: 2.65}
