marks: 4
exact: true
symbols: [x, y]
text: Solve ${{ E }}$.
given:
  a: {range: [1, 4], hidden: true}
  b: {range: [1, 4], hidden: true}
  E: dy/dx = exp(a*x - b*y) + x^2*exp(-b*y)
steps:
  - eq: S = dsolve(E)
    by: separable
    marks: 4
examples:
  - given: {a: 3, b: 2}
    expect: {S: 3*exp(2*y) = 2*exp(3*x) + 2*x^3 + c}
