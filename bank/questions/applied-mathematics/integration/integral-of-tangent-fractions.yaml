format: 1
id: integral-of-tangent-fractions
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
  a: {range: [1, 9], hidden: true}
  b: {range: [1, 9], hidden: true}
  f: sec(x)^2/((tan(x) - a)*(tan(x) + b))
require: [a != b]
steps:
  - eq: I = integrate(f, x) + c
    by: partial fractions
    marks: 4
examples:
  - given: {a: 1, b: 2}
    expect:
      I: log((tan(x) - 1)/(tan(x) + 2))/3
