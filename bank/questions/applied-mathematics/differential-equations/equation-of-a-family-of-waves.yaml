format: 1
id: equation-of-a-family-of-waves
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
  k: {range: [2, 8], hidden: true}
  b: {range: [-6, 6], exclude: [0], hidden: true}
  f: A*cos(k*x) + B*sin(k*x) + b
steps:
  - eq: equation = eliminate(f, A, B)
    by: eliminating constants
    marks: 4
examples:
  - given: {k: 3, b: 2}
    expect:
      equation: d2y/dx2 + 9*y - 18 = 0
