marks: 2
exact: true
decimal: true
text: Find the distance of the point $({{ x1 }}, {{ y1 }})$ from the line ${{ a }}x + {{ b }}y + {{ c }} = 0$.
given:
  x1: {range: [-5, 5]}
  y1: {range: [-5, 5]}
  a: {range: [1, 5]}
  b: {range: [-4, 4], exclude: 0}
  c: {range: [-9, 9], exclude: 0}
require: [p > 0]
steps:
  - {eq: p = abs(a*x1 + b*y1 + c)/sqrt(a^2 + b^2), marks: 2}
examples:
  - {given: {x1: 3, y1: 2, a: 2, b: -1, c: 3}, expect: {p: 7/sqrt(5)}}
