format: 1
id: integrals-of-a-fraction-and-a-root
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 6
family: completing-the-square
exact: true
logarithm: log
symbols: [x, c]
text: |
  Evaluate:

  1. $\displaystyle\int {{ f }}\,dx$
  2. $\displaystyle\int {{ g }}\,dx$
given:
  a: {range: [2, 7], hidden: true}
  b: {range: [1, 7], hidden: true}
  h: {range: [-5, 5], exclude: [0], hidden: true}
  r: {range: [2, 6], hidden: true}
  p: {eq: 2*h, hidden: true}
  k: {eq: h^2 + r^2, hidden: true}
  f: 1/(x*(a*x + b))
  g: 1/sqrt(x^2 + p*x + k)
require: ['gcd(a, b) == 1']
steps:
  - part: By partial fractions
    steps:
      - eq: I1 = integrate(f, x) + c
        by: partial fractions
        marks: 3
  - part: By completing the square
    steps:
      - eq: I2 = integrate(g, x) + c
        by: completing the square
        marks: 3
answers: [I1, I2]
examples:
  - given: {a: 2, b: 3, h: 2, r: 3}
    expect:
      I1: log(x/(2*x + 3))/3
      I2: log(x + 2 + sqrt(x^2 + 4*x + 13))
