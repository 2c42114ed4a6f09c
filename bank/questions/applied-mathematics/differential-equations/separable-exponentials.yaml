format: 1
id: separable-exponentials
subject: Applied Mathematics
topic: differential-equations
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x, y]
text: Solve the differential equation $\displaystyle {{ E }}$.
given:
  a: {range: [2, 5], hidden: true}
  b: {range: [2, 5], hidden: true}
  k: {range: [2, 7], hidden: true}
  E: dy/dx = exp(a*x + b*y) + k*x*exp(b*y)
require: [a != b]
steps:
  - eq: S = dsolve(E)
    by: separable
    split: [2, 1, 1]
    passage: As $e^{u + v} = e^u e^v$, the right side has a common factor in $y$.
examples:
  - given: {a: 2, b: 3, k: 4}
    expect:
      S: -exp(-3*y)/3 = exp(2*x)/2 + 2*x^2 + c
