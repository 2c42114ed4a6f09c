format: 1
id: integral-giving-inverse-sine
subject: Applied Mathematics
topic: integration
bloom: remember
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  k: {range: [1, 5], hidden: true}
  a: {range: [2, 9], hidden: true}
  b: {range: [2, 5], hidden: true}
  f: k/sqrt(a^2 - b^2*x^2)
require: ['gcd(a, b) == 1', k != b]
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
examples:
  - given: {k: 1, a: 5, b: 2}
    expect:
      I: asin(2*x/5)/2
