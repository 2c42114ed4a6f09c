format: 1
id: separable-and-linear-equations
subject: Applied Mathematics
topic: differential-equations
bloom: apply
marks: 6
exact: true
logarithm: log
symbols: [x, y]
text: |
  Solve:

  1. $\displaystyle {{ E1 }}$
  2. $\displaystyle {{ E2 }}$
given:
  a: {range: [2, 6], hidden: true}
  k: {range: [2, 9], hidden: true}
  b: {range: [2, 7], hidden: true}
  n: {range: [1, 4], hidden: true}
  E1: dy/dx = k*x*(y^2 + a^2)
  E2: dy/dx + y*tan(x) = b*x^n*cos(x)
steps:
  - part: Variables separable
    steps:
      - {eq: S1 = dsolve(E1), by: separable, marks: 3}
  - part: Linear equation
    steps:
      - {eq: S2 = dsolve(E2), by: linear, marks: 3}
answers: [S1, S2]
examples:
  - given: {a: 3, k: 4, b: 6, n: 2}
    expect:
      S1: atan(y/3)/3 = 2*x^2 + c
      S2: y*sec(x) = 2*x^3 + c
