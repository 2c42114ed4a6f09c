format: 1
id: verify-a-solution-in-powers
subject: Applied Mathematics
topic: differential-equations
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x, y, A, B]
text: Verify that $y = {{ f }}$ is a solution of $\displaystyle {{ E }}$, where $A$ and $B$ are constants.
given:
  m: {range: [2, 9], hidden: true}
  n: {range: [-7, 7], exclude: [0, 1], hidden: true}
  p: {eq: 1 - m - n, hidden: true}
  q: {eq: m*n, hidden: true}
  f: A*x^m + B*x^n
  E: x^2*d2y/dx2 + p*x*dy/dx + q*y = 0
require: [n < m, p != 0]
steps:
  - eq: verdict = verify(E, f)
    by: verification
    marks: 4
examples:
  - given: {m: 3, n: 2}
    expect:
      verdict: a solution
