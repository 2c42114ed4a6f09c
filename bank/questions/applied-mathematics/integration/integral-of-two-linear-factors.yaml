format: 1
id: integral-of-two-linear-factors
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 4
family: partial-fractions
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  p: {range: [1, 5], hidden: true}
  q: {range: [-7, 9], exclude: [0], hidden: true}
  a: {range: [1, 5], hidden: true}
  b: {range: [1, 6], hidden: true}
  f: (p*x + q)/((x - a)*(x + b))
require: [a != b, p*a + q != 0, q != p*b, 'gcd(p, q) == 1', 2*q != p*(b - a)]
steps:
  - eq: I = integrate(f, x) + c
    by: partial fractions
    marks: 4
examples:
  - given: {p: 3, q: 1, a: 1, b: 3}
    expect:
      I: log(x - 1) + 2*log(x + 3)
