format: 1
id: linear-equation-with-exponential
subject: Applied Mathematics
topic: differential-equations
bloom: understand
marks: 4
family: linear-with-constants
exact: true
logarithm: log
symbols: [x, y]
text: Solve the differential equation $\displaystyle {{ E }}$.
given:
  k: {range: [-5, 5], exclude: [0], hidden: true}
  a: {range: [2, 7], hidden: true}
  m: {range: [1, 4], hidden: true}
  E: dy/dx + k*y = a*exp(m*x)
require: [k + m != 0]
steps:
  - eq: S = dsolve(E)
    by: linear
    marks: 4
examples:
  - given: {k: 2, a: 6, m: 1}
    expect:
      S: y*exp(2*x) = 2*exp(3*x) + c
