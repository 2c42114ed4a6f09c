format: 1
id: definite-integral-of-power-times-log
subject: Applied Mathematics
topic: definite-integration
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 1 }^{ {{ b }} } {{ f }}\,dx$.
given:
  n: {range: [1, 4], hidden: true}
  k: {range: [1, 6], hidden: true}
  b: {range: [2, 4]}
  f: k*x^n*log(x)
require: [b^(n + 1) < 300]
steps:
  - eq: I = integrate(f, (x, 1, b))
    by: parts
    marks: 4
examples:
  - given: {n: 2, k: 3, b: 2}
    expect:
      I: 8*log(2) - 7/3
