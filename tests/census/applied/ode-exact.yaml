marks: 4
exact: true
symbols: [x, y]
text: Solve ${{ E }}$.
given:
  a: {range: [1, 5], hidden: true}
  b: {range: [2, 8], step: 2, hidden: true}
  k: {range: [-5, 5], exclude: [0], hidden: true}
  E: (a*x^2 + b*x*y^2)*dx + (b*x^2*y + k*y^2)*dy = 0
steps:
  - eq: S = dsolve(E)
    by: exact
    marks: 4
examples:
  - given: {a: 3, b: 6, k: 4}
    expect: {S: x^3 + 3*x^2*y^2 + 4*y^3/3 = c}
