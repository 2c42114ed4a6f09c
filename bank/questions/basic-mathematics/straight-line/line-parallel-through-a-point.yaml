format: 1
id: line-parallel-through-a-point
subject: Basic Mathematics
topic: straight-line
bloom: understand
marks: 4
family: line-parallel-or-perpendicular
exact: true
given_data: false
symbols: [x, y]
text: >-
  Find the equation of the line through $({{ x1 }}, {{ y1 }})$ that is parallel to ${{ a }}x + {{ b }}y + {{ c }} = 0$.
  Where does it cut the $x$ axis?
given:
  a: {range: [2, 5]}
  b: {range: [-7, 7], exclude: [-1, 0, 1]}
  c: {range: [-9, 9], exclude: 0}
  x1: {range: [-4, 5], exclude: 0}
  y1: {range: [-4, 5], exclude: 0}
  k: {eq: a*x1 + b*y1, hidden: true}
  root: {eq: k/a, hidden: true}
require: ['gcd(a, b) == 1', k + c != 0, k != 0]
steps:
  - {say: Parallel lines have the same slope, eq: m = -a/b, marks: 1}
  - {say: The slope-point form, eq: 'L = line((x1, y1), m)', symbol: none, marks: 2}
  - {say: 'On the $x$ axis, $y = 0$', lines: [a*x - k = 0, x = root], result: x, marks: 1}
answers: [L, x]
examples:
  - {given: {a: 2, b: 3, c: 1, x1: 1, y1: 2}, expect: {L: 2*x + 3*y - 8 = 0, x: 4}}
