format: 1
id: moment-on-a-spanner
subject: Engineering Mechanics
topic: force-systems
bloom: remember
marks: 2
text: |
  A fitter pulls on a spanner with a force of {{ F }}, at {{ L }} from the centre of the nut. The pull makes an angle
  of {{ theta }} with the length of the spanner, in the plane in which it turns. Find the moment about the centre of
  the nut, in N·m.
given:
  F: {range: [80, 220], step: 20, unit: N}
  L: {range: [200, 400], step: 50, unit: mm}
  theta: {choices: [55, 60, 65, 70, 75], unit: deg}
steps:
  - {say: Perpendicular distance of the pull from the nut, eq: d = L*sin(theta), unit: m, marks: 1}
  - {say: Moment, eq: M = F*d, unit: N*m, marks: 1}
mistakes:
  - {name: took the length for the perpendicular distance, eq: d = L}
examples:
  - given: {F: 140, L: 250, theta: 70}
    expect: {M: 32.889}
