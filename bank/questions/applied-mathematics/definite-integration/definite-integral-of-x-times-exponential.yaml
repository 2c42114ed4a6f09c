format: 1
id: definite-integral-of-x-times-exponential
subject: Applied Mathematics
topic: definite-integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ 1 } {{ f }}\,dx$.
given:
  a: {range: [1, 5], hidden: true}
  b: {range: [1, 7], hidden: true}
  k: {range: [2, 4], hidden: true}
  f: (a*x + b)*exp(k*x)
require: ['gcd(a, b) == 1', a != k*b]
steps:
  - eq: I = integrate(f, (x, 0, 1))
    by: parts
    marks: 4
examples:
  - given: {a: 2, b: 3, k: 2}
    expect:
      I: 2*exp(2) - 1
