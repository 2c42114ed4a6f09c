format: 1
id: definite-integral-of-a-product-of-factors
subject: Applied Mathematics
topic: definite-integration
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ {{ b }} } {{ f }}\,dx$.
given:
  p: {range: [1, 6], hidden: true}
  q: {range: [1, 6], hidden: true}
  b: {range: [1, 3]}
  f: (x + p)*(x - q)
require: [p != q, 2*b^2 + 3*(p - q)*b != 6*p*q]
steps:
  - eq: I = integrate(f, (x, 0, b))
    by: standard forms
    marks: 2
examples:
  - given: {p: 2, q: 1, b: 3}
    expect:
      I: 15/2
