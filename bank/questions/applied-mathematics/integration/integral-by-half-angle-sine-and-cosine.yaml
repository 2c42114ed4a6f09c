format: 1
id: integral-by-half-angle-sine-and-cosine
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 6
family: half-angle
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  h: {range: [-4, 4], exclude: [0], hidden: true}
  r: {range: [1, 5], hidden: true}
  k: {range: [1, 4], hidden: true}
  a: {eq: (h^2 + r^2 + 1)/2, hidden: true}
  b: {eq: h, hidden: true}
  d: {eq: (h^2 + r^2 - 1)/2, hidden: true}
  f: k/(a + b*sin(x) + d*cos(x))
require: ['Mod(h + r, 2) == 1']
steps:
  - eq: I = integrate(f, x) + c
    by: half angle
    marks: 6
examples:
  - given: {h: 1, r: 2, k: 1}
    expect:
      I: atan((tan(x/2) + 1)/2)
