format: 1
id: integral-of-sine-times-cosine
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  m: {range: [3, 9], hidden: true}
  n: {range: [2, 7], hidden: true}
  k: {choices: [2, 4, 6], hidden: true}
  f: k*sin(m*x)*cos(n*x)
require: [m > n]
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
    passage: Use $2 \sin A \cos B = \sin (A + B) + \sin (A - B)$.
examples:
  - given: {m: 5, n: 2, k: 4}
    expect:
      I: -2*cos(7*x)/7 - 2*cos(3*x)/3
