format: 1
id: integral-of-a-root-of-a-quadratic
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  a: {range: [1, 4], hidden: true}
  b: {range: [-7, 7], exclude: [0], hidden: true}
  k: {range: [1, 9], hidden: true}
  f: (2*a*x + b)*sqrt(a*x^2 + b*x + k)
require: ['gcd(2*a, b) == 1', b^2 < 4*a*k]
steps:
  - eq: I = integrate(f, x) + c
    by: substitution
    put: t = a*x^2 + b*x + k
    marks: 4
examples:
  - given: {a: 1, b: 3, k: 5}
    expect:
      I: 2*(x^2 + 3*x + 5)^(3/2)/3
