format: 1
id: logarithm-to-exponential-form
subject: Basic Mathematics
topic: logarithms
bloom: remember
marks: 2
family: logarithmic-equation
exact: true
symbols: [x]
text: Find $x$ if $\log_{ {{ b }} }({{ a }}x + {{ c }}) = {{ n }}$.
given:
  b: {range: [2, 5]}
  n: {range: [2, 4]}
  a: {range: [2, 7]}
  r: {range: [2, 15], hidden: true}
  c: {eq: b^n - a*r}
require: [c != 0, abs(c) <= 20, b != n]
steps:
  - {eq: 'log(a*x + c, b) = n', find: x, by: logarithms, marks: 2}
examples:
  - {given: {b: 3, n: 2, a: 2, c: -5}, expect: {x: 7}}
