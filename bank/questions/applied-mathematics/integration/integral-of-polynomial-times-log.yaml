format: 1
id: integral-of-polynomial-times-log
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  a: {range: [2, 9], hidden: true}
  n: {range: [2, 5], hidden: true}
  b: {range: [1, 7], hidden: true}
  f: (a*x^n + b)*log(x)
require: ['gcd(a, b) == 1']
steps:
  - eq: I = integrate(f, x) + c
    by: parts
    marks: 4
examples:
  - given: {a: 3, n: 2, b: 4}
    expect:
      I: (x^3 + 4*x)*log(x) - x^3/3 - 4*x
