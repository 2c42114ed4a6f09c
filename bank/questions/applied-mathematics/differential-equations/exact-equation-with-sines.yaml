format: 1
id: exact-equation-with-sines
subject: Applied Mathematics
topic: differential-equations
bloom: apply
marks: 4
family: exact-equation
exact: true
logarithm: log
symbols: [x, y]
text: Solve the differential equation $\displaystyle {{ E }}$.
given:
  a: {range: [1, 5], hidden: true}
  b: {range: [2, 6], hidden: true}
  k: {choices: [2, 4, 6, 8], hidden: true}
  E: (a*y*cos(x) + k*x)*dx + (a*sin(x) - b*sin(y))*dy = 0
steps:
  - eq: S = dsolve(E)
    by: exact
    marks: 4
examples:
  - given: {a: 2, b: 3, k: 4}
    expect:
      S: 2*y*sin(x) + 2*x^2 + 3*cos(y) = c
