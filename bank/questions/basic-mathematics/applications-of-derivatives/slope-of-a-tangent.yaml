format: 1
id: slope-of-a-tangent
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: remember
marks: 2
family: tangent-slope
exact: true
symbols: [x]
text: Find the slope of the tangent to the curve $y = {{ y }}$ at $x = {{ x1 }}$.
given:
  a: {range: [1, 3], hidden: true}
  b: {range: [-9, 9], exclude: 0, hidden: true}
  c: {range: [1, 9], hidden: true}
  y: a*x^3 + b*x + c
  x1: {choices: [-2, -1, 2, 3]}
require: [m != 0]
steps:
  - {eq: 'm = at(diff(y, x), x, x1)', split: [0, 1, 1], plausible: [-10, 100]}
examples:
  - {given: {y: 2*x^3 - 5*x + 1, x1: 2}, expect: {m: 19}}
