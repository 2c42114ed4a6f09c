format: 1
id: separable-powers
subject: Applied Mathematics
topic: differential-equations
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x, y]
text: Solve the differential equation $\displaystyle {{ E }}$.
given:
  a: {range: [2, 9], hidden: true}
  m: {range: [1, 5], hidden: true}
  n: {range: [1, 4], hidden: true}
  E: dy/dx = a*x^m/y^n
require: [m != n]
steps:
  - eq: S = dsolve(E)
    by: separable
    marks: 2
examples:
  - given: {a: 2, m: 2, n: 1}
    expect:
      S: y^2/2 = 2*x^3/3 + c
