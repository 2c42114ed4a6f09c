format: 1
id: integral-over-a-quadratic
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
  a: {range: [2, 7], hidden: true}
  b: {eq: 2*h, hidden: true}
  k: {eq: h^2 + a^2, hidden: true}
  f: 1/(x^2 + b*x + k)
steps:
  - eq: I = integrate(f, x) + c
    by: completing the square
    marks: 4
examples:
  - given: {h: 3, a: 2}
    expect:
      I: atan((x + 3)/2)/2
