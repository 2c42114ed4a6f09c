format: 1
id: linear-equation-with-powers
subject: Applied Mathematics
topic: differential-equations
bloom: understand
marks: 4
family: linear-in-powers
exact: true
logarithm: log
symbols: [x, y]
text: Solve the differential equation $\displaystyle {{ E }}$.
given:
  k: {range: [2, 5], hidden: true}
  a: {range: [2, 7], hidden: true}
  n: {range: [2, 5], hidden: true}
  E: x*dy/dx + k*y = a*x^n
steps:
  - eq: S = dsolve(E)
    by: linear
    marks: 4
examples:
  - given: {k: 2, a: 5, n: 3}
    expect:
      S: y*x^2 = x^5 + c
