format: 1
id: integral-of-tangent-squared
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  k: {range: [2, 12], hidden: true}
  m: {range: [2, 8], hidden: true}
  f: k*tan(m*x)^2
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
    passage: Use $\tan^2 A = \sec^2 A - 1$.
examples:
  - given: {k: 6, m: 2}
    expect:
      I: 3*tan(2*x) - 6*x
