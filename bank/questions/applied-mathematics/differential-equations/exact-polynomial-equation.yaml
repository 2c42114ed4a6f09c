format: 1
id: exact-polynomial-equation
subject: Applied Mathematics
topic: differential-equations
bloom: understand
marks: 4
family: exact-equation
exact: true
logarithm: log
symbols: [x, y]
text: Solve the differential equation $\displaystyle {{ E }}$.
given:
  a: {choices: [3, 6, 9], hidden: true}
  b: {range: [1, 5], hidden: true}
  k: {range: [-6, 6], exclude: [0], hidden: true}
  d: {choices: [2, 4, 6], hidden: true}
  E: (a*x^2 + 2*b*x*y + k)*dx + (b*x^2 + d*y)*dy = 0
steps:
  - eq: S = dsolve(E)
    by: exact
    marks: 4
examples:
  - given: {a: 3, b: 2, k: -1, d: 4}
    expect:
      S: x^3 + 2*x^2*y - x + 2*y^2 = c
