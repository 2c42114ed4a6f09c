format: 1
id: integral-with-a-quadratic-to-factorise
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 4
family: partial-fractions
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  A: {range: [1, 5], hidden: true}
  B: {range: [-4, 5], exclude: [0], hidden: true}
  a: {range: [1, 6], hidden: true}
  b: {range: [2, 7], hidden: true}
  p: {eq: A + B, hidden: true}
  q: {eq: A*b + B*a, hidden: true}
  s: {eq: a + b, hidden: true}
  m: {eq: a*b, hidden: true}
  f: (p*x + q)/(x^2 + s*x + m)
require: [a < b, A != B, p > 0, q != 0]
steps:
  - eq: I = integrate(f, x) + c
    by: partial fractions
    marks: 4
examples:
  - given: {A: 3, B: -1, a: 1, b: 4}
    expect:
      I: 3*log(x + 1) - log(x + 4)
