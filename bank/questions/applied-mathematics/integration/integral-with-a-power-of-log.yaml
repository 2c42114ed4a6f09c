format: 1
id: integral-with-a-power-of-log
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  a: {range: [1, 7], hidden: true}
  b: {range: [2, 5], hidden: true}
  n: {range: [2, 5], hidden: true}
  f: (a + b*log(x))^n/x
require: ['gcd(a, b) == 1']
steps:
  - eq: I = integrate(f, x) + c
    by: substitution
    put: t = a + b*log(x)
    marks: 4
examples:
  - given: {a: 3, b: 2, n: 4}
    expect:
      I: (3 + 2*log(x))^5/10
