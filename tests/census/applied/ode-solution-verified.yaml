marks: 4
exact: true
symbols: [x, y, A, B]
text: Verify that $y = {{ f }}$ is a solution of ${{ E }}$.
given:
  k: {range: [1, 6], hidden: true}
  m: {eq: k^2, hidden: true}
  f: A*sin(k*x) + B*cos(k*x)
  E: d2y/dx2 + m*y = 0
steps:
  - eq: V = verify(E, f)
    by: verification
    marks: 4
examples:
  - given: {k: 3}
    expect: {V: a solution}
