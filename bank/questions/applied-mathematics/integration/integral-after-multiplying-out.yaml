format: 1
id: integral-after-multiplying-out
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  a: {range: [2, 5], hidden: true}
  b: {range: [-6, 6], exclude: [0], hidden: true}
  n: {range: [1, 3], hidden: true}
  f: x^n*(a*x + b)^2
require: ['gcd(a, b) == 1']
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
examples:
  - given: {a: 2, b: -3, n: 1}
    expect:
      I: x^4 - 4*x^3 + 9*x^2/2
