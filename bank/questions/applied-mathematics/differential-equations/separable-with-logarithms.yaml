format: 1
id: separable-with-logarithms
subject: Applied Mathematics
topic: differential-equations
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x, y]
text: Solve the differential equation $\displaystyle {{ E }}$.
given:
  a: {range: [1, 9], hidden: true}
  b: {range: [1, 9], hidden: true}
  E: x*(y^2 + a)*dx + y*(x^2 + b)*dy = 0
require: [a != b]
steps:
  - eq: S = dsolve(E)
    by: separable
    split: [2, 1, 1]
examples:
  - given: {a: 2, b: 5}
    expect:
      S: (x^2 + 5)*(y^2 + 2) = c
