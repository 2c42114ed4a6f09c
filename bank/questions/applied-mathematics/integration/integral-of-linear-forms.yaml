format: 1
id: integral-of-linear-forms
subject: Applied Mathematics
topic: integration
bloom: remember
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int \left({{ f }}\right)\,dx$.
given:
  a: {range: [2, 5], hidden: true}
  b: {range: [-7, 7], exclude: [0], hidden: true}
  n: {range: [3, 7], hidden: true}
  k: {range: [2, 5], hidden: true}
  d: {range: [1, 7], hidden: true}
  f: (a*x + b)^n + 1/(k*x + d)
require: ['gcd(a, b) == 1', 'gcd(k, d) == 1']
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
examples:
  - given: {a: 2, b: -3, n: 4, k: 3, d: 1}
    expect:
      I: (2*x - 3)^5/10 + log(3*x + 1)/3
