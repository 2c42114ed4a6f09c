format: 1
id: forming-and-solving-equations
subject: Applied Mathematics
topic: differential-equations
bloom: apply
marks: 6
family: forming-an-equation
exact: true
logarithm: log
symbols: [x, y, A, B]
text: |
  1. Form the differential equation of $y = {{ f }}$, where $A$ and $B$ are arbitrary constants.
  2. Solve $\displaystyle {{ E2 }}$.
given:
  k: {range: [-5, 5], exclude: [0], hidden: true}
  a: {choices: [2, 4, 6], hidden: true}
  b: {range: [2, 7], hidden: true}
  d: {choices: [-6, -4, -2, 2, 4], hidden: true}
  p: {range: [1, 7], hidden: true}
  f: (A + B*x)*exp(k*x)
  E2: (a*x + b*y + p)*dx + (b*x + d*y)*dy = 0
steps:
  - part: Forming the equation
    steps:
      - {eq: 'equation = eliminate(f, A, B)', by: eliminating constants, marks: 3}
  - part: Exact equation
    steps:
      - {eq: S = dsolve(E2), by: exact, marks: 3}
answers: [equation, S]
examples:
  - given: {k: 2, a: 4, b: 3, d: -2, p: 5}
    expect:
      equation: d2y/dx2 - 4*dy/dx + 4*y = 0
      S: 2*x^2 + 3*x*y + 5*x - y^2 = c
