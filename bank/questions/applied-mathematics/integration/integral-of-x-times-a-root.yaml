format: 1
id: integral-of-x-times-a-root
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  a: {range: [-9, 9], exclude: [0], hidden: true}
  b: {range: [1, 6], hidden: true}
  f: (x + b)*sqrt(x + a)
require: [a != b]
steps:
  - eq: I = integrate(f, x) + c
    by: substitution
    put: t = x + a
    marks: 4
examples:
  - given: {a: 2, b: 5}
    expect:
      I: 2*(x + 2)^(5/2)/5 + 2*(x + 2)^(3/2)
