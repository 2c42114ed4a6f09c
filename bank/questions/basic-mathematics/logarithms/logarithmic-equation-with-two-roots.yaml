format: 1
id: logarithmic-equation-with-two-roots
subject: Basic Mathematics
topic: logarithms
bloom: understand
marks: 2
family: logarithmic-equation
exact: true
symbols: [x]
text: Find the values of $x$ for which $\log_{ {{ b }} }(x^2 + {{ s }}x + {{ c }}) = 2$.
given:
  b: {range: [2, 5]}
  p: {range: [-6, -1], hidden: true}
  q: {range: [1, 7], hidden: true}
  s: {eq: -p - q}
  c: {eq: p*q + b^2}
require: [s != 0, c != 0]
steps:
  - {eq: 'log(x^2 + s*x + c, b) = 2', find: x, by: logarithms, marks: 2}
examples:
  - {given: {b: 3, s: -3, c: 5}, expect: {x: [-1, 4]}}
