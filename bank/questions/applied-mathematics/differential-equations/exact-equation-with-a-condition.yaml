format: 1
id: exact-equation-with-a-condition
subject: Applied Mathematics
topic: differential-equations
bloom: apply
marks: 6
exact: true
logarithm: log
symbols: [x, y]
text: >
  Show that $\displaystyle {{ E }}$ is exact, and find the solution for which $y = {{ y0 }}$ when $x = 0$.
given:
  a: {range: [1, 4], hidden: true}
  b: {choices: [2, 4, 6], hidden: true}
  k: {choices: [3, 6, 9], hidden: true}
  y0: {range: [1, 3]}
  E: (a*y^2*exp(x) + b*x)*dx + (2*a*y*exp(x) + k*y^2)*dy = 0
steps:
  - eq: 'S = dsolve(E, ics={y(0): y0})'
    by: exact
    split: [1, 1, 1, 3]
examples:
  - given: {a: 2, b: 4, k: 3, y0: 1}
    expect:
      S: 2*y^2*exp(x) + 2*x^2 + y^3 = 3
