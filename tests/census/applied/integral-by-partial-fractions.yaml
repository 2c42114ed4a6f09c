marks: 4
exact: true
symbols: [x]
text: Evaluate $\int {{ f }}\,dx$.
given:
  a: {range: [1, 3], hidden: true}
  b: {range: [4, 7], hidden: true}
  f: cos(x)/((a + sin(x))*(b + sin(x)))
steps:
  - eq: I = integrate(f, x)
    by: partial fractions
    marks: 4
examples:
  - given: {a: 1, b: 4}
    expect: {I: log((1 + sin(x))/(4 + sin(x)))/3}
