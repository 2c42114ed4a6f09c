marks: 2
exact: true
symbols: [x]
text: Evaluate $\int {{ f }}\,dx$.
given:
  m: {range: [3, 7], hidden: true}
  n: {range: [1, 2], hidden: true}
  f: sin(m*x)*cos(n*x)
steps:
  - eq: I = integrate(f, x)
    by: standard forms
    marks: 2
examples:
  - given: {m: 3, n: 2}
    expect: {I: -cos(5*x)/10 - cos(x)/2}
