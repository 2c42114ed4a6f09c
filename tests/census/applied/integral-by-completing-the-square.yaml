marks: 4
exact: true
symbols: [x]
text: Evaluate $\int {{ f }}\,dx$.
given:
  a: {range: [1, 3], hidden: true}
  b: {range: [-5, 5], exclude: [0], hidden: true}
  k: {range: [-3, 6], exclude: [0], hidden: true}
  f: 1/(a*x^2 + b*x + k)
steps:
  - eq: I = integrate(f, x)
    by: completing the square
    marks: 4
examples:
  - given: {a: 2, b: 3, k: 1}
    expect: {I: log((2*x + 1)/(x + 1))}
