format: 1
id: integral-of-three-linear-factors
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 6
family: long-partial-fractions
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  k: {range: [1, 9], hidden: true}
  a: {range: [1, 4], hidden: true}
  b: {range: [1, 4], hidden: true}
  d: {range: [2, 6], hidden: true}
  f: (x^2 + k)/((x - a)*(x + b)*(x + d))
require: [b < d]
steps:
  - eq: I = integrate(f, x) + c
    by: partial fractions
    split: [2, 2, 1, 1]
examples:
  - given: {k: 5, a: 1, b: 1, d: 2}
    expect:
      I: log(x - 1) - 3*log(x + 1) + 3*log(x + 2)
