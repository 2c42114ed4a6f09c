format: 1
id: definite-integral-giving-pi
subject: Applied Mathematics
topic: definite-integration
bloom: remember
marks: 2
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ {{ a }} } {{ f }}\,dx$.
given:
  k: {range: [2, 9], hidden: true}
  a: {range: [2, 10]}
  f: k/(x^2 + a^2)
require: [k != a]
steps:
  - eq: I = integrate(f, (x, 0, a))
    by: standard forms
    marks: 2
examples:
  - given: {k: 3, a: 2}
    expect:
      I: 3*pi/8
