format: 1
id: linear-equation-with-cotangent
subject: Applied Mathematics
topic: differential-equations
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x, y]
text: Solve the differential equation $\displaystyle {{ E }}$.
given:
  k: {range: [1, 6], hidden: true}
  a: {range: [2, 12], hidden: true}
  E: dy/dx + k*y*cot(x) = a*cos(x)
steps:
  - eq: S = dsolve(E)
    by: linear
    marks: 4
examples:
  - given: {k: 2, a: 6}
    expect:
      S: y*sin(x)^2 = 2*sin(x)^3 + c
