marks: 4
exact: true
symbols: [x, y, A, B]
text: Form the differential equation of $y = {{ f }}$, where $A$ and $B$ are arbitrary constants.
given:
  p: {range: [1, 4], hidden: true}
  q: {range: [-4, -1], hidden: true}
  f: A*exp(p*x) + B*exp(q*x)
steps:
  - eq: E = eliminate(f, A, B)
    by: eliminating constants
    marks: 4
examples:
  - given: {p: 2, q: -3}
    expect: {E: d2y/dx2 + dy/dx - 6*y = 0}
