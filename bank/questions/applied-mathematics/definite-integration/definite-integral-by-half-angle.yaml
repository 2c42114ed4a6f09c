format: 1
id: definite-integral-by-half-angle
subject: Applied Mathematics
topic: definite-integration
bloom: apply
marks: 6
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ \pi/2 } {{ f }}\,dx$.
given:
  p: {range: [1, 5], hidden: true}
  q: {range: [1, 5], hidden: true}
  k: {range: [1, 6], hidden: true}
  a: {eq: p^2 + q^2, hidden: true}
  b: {eq: p^2 - q^2, hidden: true}
  f: k/(a + b*cos(x))
require: ['gcd(p, q) == 1', 'Mod(p + q, 2) == 1']
steps:
  - eq: I = integrate(f, (x, 0, pi/2))
    by: half angle
    marks: 6
examples:
  - given: {p: 2, q: 1, k: 1}
    expect:
      I: atan(1/2)/2
