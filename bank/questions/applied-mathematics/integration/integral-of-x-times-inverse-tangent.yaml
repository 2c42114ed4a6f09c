format: 1
id: integral-of-x-times-inverse-tangent
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  k: {range: [1, 14], hidden: true}
  a: {range: [2, 6], hidden: true}
  f: k*x*atan(a*x)
steps:
  - eq: I = integrate(f, x) + c
    by: parts
    marks: 4
examples:
  - given: {k: 2, a: 2}
    expect:
      I: (x^2 + 1/4)*atan(2*x) - x/2
