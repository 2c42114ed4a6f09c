format: 1
id: logarithmic-equation-with-a-difference
subject: Basic Mathematics
topic: logarithms
bloom: understand
marks: 2
family: logarithmic-equation
exact: true
symbols: [x]
text: Solve $\log_{ {{ b }} }(x + {{ p }}) - \log_{ {{ b }} }(x - {{ q }}) = 1$.
given:
  b: {range: [2, 6]}
  q: {range: [1, 6]}
  d: {range: [2, 6], hidden: true}
  p: {eq: b*d - q - d}
require: [p > 0]
steps:
  - {eq: 'log(x + p, b) - log(x - q, b) = 1', find: x, by: logarithms, marks: 2}
examples:
  - {given: {b: 3, p: 6, q: 2}, expect: {x: 6}}
