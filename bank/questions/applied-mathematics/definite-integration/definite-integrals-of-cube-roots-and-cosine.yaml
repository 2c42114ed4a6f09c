format: 1
id: definite-integrals-of-cube-roots-and-cosine
subject: Applied Mathematics
topic: definite-integration
bloom: apply
marks: 6
family: reflection-of-roots
exact: true
logarithm: log
symbols: [x]
text: |
  Evaluate:

  1. $\displaystyle\int_{ {{ a }} }^{ {{ b }} } {{ f }}\,dx$
  2. $\displaystyle\int_{ 0 }^{ \pi/2 } {{ g }}\,dx$
given:
  a: {range: [1, 3]}
  b: {range: [5, 10]}
  m: {eq: a + b, hidden: true}
  p: {range: [1, 5], hidden: true}
  q: {range: [1, 7], hidden: true}
  f: cbrt(x)/(cbrt(x) + cbrt(m - x))
  g: (p*x + q)*cos(x)
require: ['gcd(p, q) == 1', p != q]
steps:
  - part: By the property
    steps:
      - eq: I1 = integrate(f, (x, a, b))
        by: property
        split: [0, 1, 1, 1]
  - part: By parts
    steps:
      - eq: I2 = integrate(g, (x, 0, pi/2))
        by: parts
        marks: 3
answers: [I1, I2]
examples:
  - given: {a: 1, b: 7, p: 2, q: 3}
    expect:
      I1: 3
      I2: pi + 1
