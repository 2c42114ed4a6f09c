format: 1
id: definite-integral-of-x-squared-over-a-cubic
subject: Applied Mathematics
topic: definite-integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ {{ b }} } {{ f }}\,dx$.
given:
  k: {range: [1, 5], hidden: true}
  m: {range: [1, 9], hidden: true}
  b: {range: [1, 3]}
  f: k*x^2/(x^3 + m)
require: [k != 3]
steps:
  - eq: I = integrate(f, (x, 0, b))
    by: substitution
    put: t = x^3 + m
    marks: 4
examples:
  - given: {k: 2, m: 4, b: 2}
    expect:
      I: 2*log(3)/3
