format: 1
id: integral-by-half-angle-cosine
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 4
family: half-angle
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  p: {range: [1, 5], hidden: true}
  q: {range: [1, 5], hidden: true}
  k: {range: [1, 4], hidden: true}
  g: {eq: 'gcd(p + q, 2)', hidden: true}
  a: {eq: (p^2 + q^2)/g, hidden: true}
  b: {eq: (p^2 - q^2)/g, hidden: true}
  f: k/(a + b*cos(x))
require: [p != q, 'gcd(p, q) == 1']
steps:
  - eq: I = integrate(f, x) + c
    by: half angle
    marks: 4
examples:
  - given: {p: 2, q: 1, k: 1}
    expect:
      I: atan(tan(x/2)/2)/2
