format: 1
id: integral-of-linear-over-quadratic
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 6
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  p: {choices: [2, 4, 6], hidden: true}
  q: {range: [-7, 9], exclude: [0], hidden: true}
  h: {range: [-3, 4], exclude: [0], hidden: true}
  a: {range: [2, 5], hidden: true}
  b: {eq: 2*h, hidden: true}
  k: {eq: h^2 + a^2, hidden: true}
  f: (p*x + q)/(x^2 + b*x + k)
require: [q != p*h, 'Mod(q, 2) == 1']
steps:
  - eq: I = integrate(f, x) + c
    by: completing the square
    marks: 6
examples:
  - given: {p: 4, q: 7, h: 1, a: 2}
    expect:
      I: 2*log(x^2 + 2*x + 5) + 3*atan((x + 1)/2)/2
