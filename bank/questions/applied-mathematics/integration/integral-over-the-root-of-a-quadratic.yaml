format: 1
id: integral-over-the-root-of-a-quadratic
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 4
family: completing-the-square
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  h: {range: [-6, 6], exclude: [0], hidden: true}
  a: {range: [2, 10], hidden: true}
  b: {eq: 2*h, hidden: true}
  k: {eq: a^2 - h^2, hidden: true}
  f: 1/sqrt(k + b*x - x^2)
require: [k > 0]
steps:
  - eq: I = integrate(f, x) + c
    by: completing the square
    marks: 4
examples:
  - given: {h: 2, a: 3}
    expect:
      I: asin((x - 2)/3)
