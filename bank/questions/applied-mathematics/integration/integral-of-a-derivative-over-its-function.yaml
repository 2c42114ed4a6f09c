format: 1
id: integral-of-a-derivative-over-its-function
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  n: {range: [2, 5], hidden: true}
  a: {range: [2, 7], hidden: true}
  k: {range: [1, 9], hidden: true}
  m: {eq: n - 1, hidden: true}
  f: (n*x^m + a)/(x^n + a*x + k)
require: ['gcd(n, a) == 1']
steps:
  - eq: I = integrate(f, x) + c
    by: substitution
    put: t = x^n + a*x + k
    marks: 2
examples:
  - given: {n: 3, a: 2, k: 5}
    expect:
      I: log(x^3 + 2*x + 5)
