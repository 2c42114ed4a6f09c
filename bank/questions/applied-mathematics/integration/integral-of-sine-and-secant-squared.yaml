format: 1
id: integral-of-sine-and-secant-squared
subject: Applied Mathematics
topic: integration
bloom: remember
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int \left({{ f }}\right)\,dx$.
given:
  a: {range: [2, 7], hidden: true}
  m: {range: [2, 6], hidden: true}
  n: {range: [2, 7], hidden: true}
  f: a*sin(m*x) + sec(n*x)^2
require: [m != n, a != m]
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
examples:
  - given: {a: 3, m: 2, n: 5}
    expect:
      I: -3*cos(2*x)/2 + tan(5*x)/5
