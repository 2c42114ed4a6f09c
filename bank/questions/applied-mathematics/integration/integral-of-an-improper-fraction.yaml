format: 1
id: integral-of-an-improper-fraction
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
  a: {range: [1, 5], hidden: true}
  b: {range: [1, 5], hidden: true}
  k: {range: [1, 9], hidden: true}
  s: {eq: b - a, hidden: true}
  m: {eq: a*b, hidden: true}
  f: (x^3 + k)/(x^2 + s*x - m)
require: [a != b, k != b^3]
steps:
  - eq: I = integrate(f, x) + c
    by: partial fractions
    split: [2, 2, 1, 1]
examples:
  - given: {a: 1, b: 2, k: 5}
    expect:
      I: x^2/2 - x + 2*log(x - 1) + log(x + 2)
