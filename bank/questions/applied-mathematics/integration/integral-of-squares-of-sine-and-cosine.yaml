format: 1
id: integral-of-squares-of-sine-and-cosine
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
  a: {range: [1, 7], hidden: true}
  b: {range: [1, 7], hidden: true}
  k: {range: [1, 3], hidden: true}
  f: k/(a^2*sin(x)^2 + b^2*cos(x)^2)
require: [a != b, 'gcd(a, b) == 1']
steps:
  - eq: I = integrate(f, x) + c
    by: half angle
    marks: 4
examples:
  - given: {a: 2, b: 3, k: 1}
    expect:
      I: atan(2*tan(x)/3)/6
