format: 1
id: equation-of-a-family-with-one-constant
subject: Applied Mathematics
topic: differential-equations
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x, y, A]
text: Form the differential equation of $y = {{ f }}$, where $A$ is an arbitrary constant.
given:
  n: {range: [2, 9], hidden: true}
  k: {range: [-7, 7], exclude: [0], hidden: true}
  f: A*x^n + k
steps:
  - eq: equation = eliminate(f, A)
    by: eliminating constants
    marks: 2
examples:
  - given: {n: 3, k: 2}
    expect:
      equation: x*dy/dx - 3*y + 6 = 0
