format: 1
id: definite-integral-by-partial-fractions
subject: Applied Mathematics
topic: definite-integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ {{ b }} } {{ f }}\,dx$.
given:
  p: {range: [1, 5], hidden: true}
  q: {range: [2, 8], hidden: true}
  b: {range: [1, 4]}
  f: 1/((x + p)*(x + q))
require: [q - p >= 2]
steps:
  - eq: I = integrate(f, (x, 0, b))
    by: partial fractions
    marks: 4
examples:
  - given: {p: 1, q: 3, b: 2}
    expect:
      I: log(9/5)/2
