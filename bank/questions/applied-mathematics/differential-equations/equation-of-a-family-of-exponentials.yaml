format: 1
id: equation-of-a-family-of-exponentials
subject: Applied Mathematics
topic: differential-equations
bloom: understand
marks: 4
family: forming-an-equation
exact: true
logarithm: log
symbols: [x, y, A, B]
text: Form the differential equation of $y = {{ f }}$, where $A$ and $B$ are arbitrary constants.
given:
  p: {range: [-6, 6], exclude: [0], hidden: true}
  q: {range: [1, 8], hidden: true}
  f: A*exp(p*x) + B*exp(q*x)
require: [p < q, p + q != 0]
steps:
  - eq: equation = eliminate(f, A, B)
    by: eliminating constants
    marks: 4
examples:
  - given: {p: 1, q: 4}
    expect:
      equation: d2y/dx2 - 5*dy/dx + 4*y = 0
