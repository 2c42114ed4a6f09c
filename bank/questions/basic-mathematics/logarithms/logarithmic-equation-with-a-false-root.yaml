format: 1
id: logarithmic-equation-with-a-false-root
subject: Basic Mathematics
topic: logarithms
bloom: apply
marks: 4
family: logarithmic-equation
exact: true
symbols: [x]
text: Solve $\log_{ {{ b }} }(x + {{ p }}) + \log_{ {{ b }} }(x + {{ q }}) = {{ n }}$, and say why any root is rejected.
given:
  b: {choices: [2, 3, 6]}
  n: {range: [2, 5]}
  u: {choices: [1, 2, 3, 4], hidden: true}
  r: {range: [2, 12], hidden: true}
  p: {eq: b^n/u - r}
  q: {eq: u - r}
require: ['Mod(b^n, u) == 0', b^n/u > u, b^n/u <= 18, p != 0, q != 0, p + q != 0]
steps:
  - {eq: 'log(x + p, b) + log(x + q, b) = n', find: x, by: logarithms, marks: 4}
examples:
  - {given: {b: 2, n: 4, u: 2, r: 3}, expect: {x: 3}}
