format: 1
id: integral-after-dividing-by-x
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  a: {range: [2, 6], hidden: true}
  b: {range: [-7, 7], exclude: [0], hidden: true}
  k: {range: [2, 9], hidden: true}
  f: (a*x^3 + b*x + k)/x^2
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
examples:
  - given: {a: 4, b: -3, k: 5}
    expect:
      I: 2*x^2 - 3*log(x) - 5/x
