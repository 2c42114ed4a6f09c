format: 1
id: integral-of-exponential-fractions
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 4
family: substitution-then-fractions
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  a: {range: [-6, 6], exclude: [0], hidden: true}
  b: {range: [1, 9], hidden: true}
  f: exp(x)/((exp(x) + a)*(exp(x) + b))
require: [b - a >= 2, a + b != 0]
steps:
  - eq: I = integrate(f, x) + c
    by: partial fractions
    marks: 4
examples:
  - given: {a: 1, b: 4}
    expect:
      I: log((exp(x) + 1)/(exp(x) + 4))/3
