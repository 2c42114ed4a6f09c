marks: 4
exact: true
symbols: [x]
text: Evaluate $\int {{ f }}\,dx$.
given:
  a: {range: [3, 7], hidden: true}
  b: {range: [-5, 5], exclude: [0], hidden: true}
  f: 1/(a + b*cos(x))
steps:
  - eq: I = integrate(f, x)
    by: tan(x/2)
    marks: 4
examples:
  - given: {a: 5, b: -4}
    expect: {I: (2/3)*atan(3*tan(x/2))}
