format: 1
id: centroid-of-a-right-triangle
subject: Engineering Mechanics
topic: centroid
bloom: remember
marks: 2
family: standard-areas
system: N-mm
text: |
  Triangle ABC has a right angle at B. Its base BC is {{ b }} and its height AB is {{ h }}. Find the distances of its
  centroid from AB and from BC.
given:
  b: {range: [60, 240], step: 15, unit: mm}
  h: {range: [90, 300], step: 30, unit: mm}
steps:
  - {say: Distance from AB, eq: x_bar = b/3, unit: mm, marks: 1}
  - {say: Distance from BC, eq: y_bar = h/3, unit: mm, marks: 1}
answers: [x_bar, y_bar]
require: [b != h]
examples:
  - given: {b: 225, h: 180}
    expect: {x_bar: 75, y_bar: 60}
