format: 1
id: definite-integral-of-a-modulus
subject: Applied Mathematics
topic: definite-integration
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ {{ b }} } {{ f }}\,dx$.
given:
  p: {range: [2, 5], hidden: true}
  r: {range: [1, 5], hidden: true}
  b: {range: [3, 9]}
  q: {eq: p*r, hidden: true}
  f: abs(p*x - q)
require: [b > r, b != 2*r]
steps:
  - eq: I = integrate(f, (x, 0, b))
    marks: 4
    note: 1 mark each for the change of sign, the split integral, the integration and the value.
examples:
  - given: {p: 2, r: 1, b: 4}
    expect:
      I: 10
