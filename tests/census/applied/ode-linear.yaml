marks: 4
exact: true
symbols: [x, y]
text: Solve ${{ E }}$.
given:
  k: {range: [-5, 5], exclude: [0], hidden: true}
  E: dy/dx + y*cot(x) = k*cosec(x)
steps:
  - eq: S = dsolve(E)
    by: linear
    marks: 4
examples:
  - given: {k: 1}
    expect: {S: y*sin(x) = x + c}
