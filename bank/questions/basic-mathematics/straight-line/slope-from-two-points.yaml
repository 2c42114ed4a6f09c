format: 1
id: slope-from-two-points
subject: Basic Mathematics
topic: straight-line
bloom: remember
marks: 2
family: line-from-points
exact: true
given_data: false
text: Find the slope of the line through $({{ x1 }}, {{ y1 }})$ and $({{ x2 }}, {{ y2 }})$, and the slope of a line perpendicular to it.
given:
  x1: {range: [-6, -1]}
  y1: {range: [-5, 7], exclude: 0}
  x2: {range: [1, 6]}
  y2: {range: [-5, 7], exclude: 0}
require: [y1 != y2, abs(y2 - y1) != x2 - x1]
steps:
  - {say: The slope of the line, eq: m1 = (y2 - y1)/(x2 - x1), marks: 1}
  - {say: The slope of a perpendicular, eq: m2 = -1/m1, marks: 1}
answers: [m1, m2]
examples:
  - {given: {x1: -2, y1: 1, x2: 4, y2: 5}, expect: {m1: 2/3, m2: -3/2}}
