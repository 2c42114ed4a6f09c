format: 1
id: integral-of-x-times-sine
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  a: {range: [1, 5], hidden: true}
  b: {range: [-5, 7], exclude: [0], hidden: true}
  k: {range: [2, 5], hidden: true}
  f: (a*x + b)*sin(k*x)
require: ['gcd(a, b) == 1', a != k]
steps:
  - eq: I = integrate(f, x) + c
    by: parts
    marks: 4
examples:
  - given: {a: 2, b: 1, k: 3}
    expect:
      I: -(2*x + 1)*cos(3*x)/3 + 2*sin(3*x)/9
