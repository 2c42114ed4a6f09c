format: 1
id: linear-equation-with-a-condition
subject: Applied Mathematics
topic: differential-equations
bloom: apply
marks: 6
exact: true
logarithm: log
symbols: [x, y]
text: Solve $\displaystyle {{ E }}$, given that $y = {{ y0 }}$ when $x = 1$.
given:
  a: {choices: [3, 6, 9], hidden: true}
  b: {range: [1, 6], hidden: true}
  y0: {range: [1, 6]}
  E: (x^2 + b)*dy/dx + 2*x*y = a*x^2
require: [y0*(1 + b) != a/3]
steps:
  - eq: 'S = dsolve(E, ics={y(1): y0})'
    by: linear
    split: [1, 1, 1, 3]
examples:
  - given: {a: 3, b: 2, y0: 4}
    expect:
      S: (x^3 + 11)/(x^2 + 2)
