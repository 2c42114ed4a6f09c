format: 1
id: line-joining-two-points
subject: Basic Mathematics
topic: straight-line
bloom: remember
marks: 2
family: line-from-points
exact: true
given_data: false
text: Find the equation of the line that joins $({{ x1 }}, {{ y1 }})$ and $({{ x2 }}, {{ y2 }})$.
given:
  x1: {range: [-5, 3], exclude: 0}
  y1: {range: [-5, 6], exclude: 0}
  x2: {range: [1, 7]}
  y2: {range: [-5, 6], exclude: 0}
require: [x2 - x1 >= 2, y1 != y2, abs(y2 - y1) != x2 - x1, x1*y2 != x2*y1]
steps:
  - {say: The two-point form, eq: 'L = line((x1, y1), (x2, y2))', symbol: none, by: straight line, marks: 2}
examples:
  - {given: {x1: -2, y1: 1, x2: 3, y2: 4}, expect: {L: 3*x - 5*y + 11 = 0}}
