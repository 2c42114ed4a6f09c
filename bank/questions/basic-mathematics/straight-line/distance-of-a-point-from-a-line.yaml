format: 1
id: distance-of-a-point-from-a-line
subject: Basic Mathematics
topic: straight-line
bloom: remember
marks: 2
family: line-distance
exact: true
given_data: false
text: Find the length of the perpendicular from $({{ x1 }}, {{ y1 }})$ to the line ${{ a }}x + {{ b }}y + {{ c }} = 0$.
given:
  x1: {range: [-4, 5], exclude: 0}
  y1: {range: [-4, 5], exclude: 0}
  a: {choices: [3, 4, 5, 12]}
  size: {by: a, values: {3: 4, 4: 3, 5: 12, 12: 5}, hidden: true}
  side: {choices: [-1, 1], hidden: true}
  b: {eq: side*size}
  c: {range: [-9, 9], exclude: 0}
require: [p > 0]
steps:
  - {say: The distance of a point from a line, eq: p = abs(a*x1 + b*y1 + c)/sqrt(a^2 + b^2), marks: 2}
examples:
  - {given: {x1: 2, y1: -3, a: 3, b: -4, c: 2}, expect: {p: 4}}
