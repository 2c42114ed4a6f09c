marks: 4
exact: true
symbols: [x]
text: Evaluate $\int_{ 0 }^{ 1 } {{ f }}\,dx$.
given:
  b: {range: [-1, 1], exclude: [0], hidden: true}
  f: 1/(x^2 + b*x + 1)
steps:
  - eq: I = integrate(f, (x, 0, 1))
    by: completing the square
    marks: 4
examples:
  - given: {b: -1}
    expect: {I: 2*pi/(3*sqrt(3))}
