format: 1
id: line-from-point-and-slope
subject: Basic Mathematics
topic: straight-line
bloom: remember
marks: 2
family: line-from-points
exact: true
given_data: false
text: Find the equation of the line of slope ${{ m }}$ that passes through $({{ x1 }}, {{ y1 }})$.
given:
  m: {choices: [2/3, -2/3, 3/2, -3/2, 3/4, -3/4, 2/5, -2/5, 4/3, -4/3]}
  x1: {range: [-5, 6], exclude: 0}
  y1: {range: [-5, 6], exclude: 0}
require: [y1 != m*x1]
steps:
  - {say: The slope-point form, eq: 'L = line((x1, y1), m)', symbol: none, by: straight line, marks: 2}
examples:
  - {given: {m: 2/3, x1: 4, y1: -1}, expect: {L: 2*x - 3*y - 11 = 0}}
