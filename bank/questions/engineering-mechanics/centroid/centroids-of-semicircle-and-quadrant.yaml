format: 1
id: centroids-of-semicircle-and-quadrant
subject: Engineering Mechanics
topic: centroid
bloom: remember
marks: 2
family: standard-areas
system: N-mm
text: |
  How far is the centroid of a semicircular plate of diameter {{ d }} from its straight edge? How far is that of a
  quarter-circular plate of radius {{ R }} from either straight edge?
given:
  d: {range: [100, 300], step: 20, unit: mm}
  R: {range: [45, 165], step: 15, unit: mm}
  r: {eq: d/2, unit: mm, implied: true}
steps:
  - {say: Semicircle, eq: y1 = 4*r/(3*pi), unit: mm, marks: 1}
  - {say: Quarter circle, eq: y2 = 4*R/(3*pi), unit: mm, marks: 1}
answers: [y1, y2]
require: [R != r, R != d]
mistakes:
  - {name: took the diameter for the radius, eq: y1 = 4*d/(3*pi)}
examples:
  - given: {d: 220, R: 165, r: 110}
    expect: {y1: 46.685, y2: 70.028}
