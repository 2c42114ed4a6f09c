format: 1
id: integral-giving-inverse-tangent
subject: Applied Mathematics
topic: integration
bloom: remember
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  k: {range: [2, 9], hidden: true}
  a: {range: [2, 12], hidden: true}
  f: k/(x^2 + a^2)
require: [k != a]
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
examples:
  - given: {k: 3, a: 4}
    expect:
      I: 3*atan(x/4)/4
