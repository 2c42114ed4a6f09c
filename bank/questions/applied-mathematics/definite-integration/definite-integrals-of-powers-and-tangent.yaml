format: 1
id: definite-integrals-of-powers-and-tangent
subject: Applied Mathematics
topic: definite-integration
bloom: apply
marks: 6
exact: true
logarithm: log
symbols: [x]
text: |
  Evaluate:

  1. $\displaystyle\int_{ 0 }^{ {{ b }} } {{ f }}\,dx$
  2. $\displaystyle\int_{ 0 }^{ \pi/4 } {{ g }}\,dx$
given:
  b: {range: [2, 9]}
  n: {range: [3, 7], hidden: true}
  a: {range: [1, 6], hidden: true}
  k: {range: [2, 5], hidden: true}
  f: x^n/(x^n + (b - x)^n)
  g: sec(x)^2/(a + k*tan(x))
require: ['gcd(a, k) == 1']
steps:
  - part: By the property
    steps:
      - eq: I1 = integrate(f, (x, 0, b))
        by: property
        split: [0, 1, 1, 1]
  - part: By substitution
    steps:
      - eq: I2 = integrate(g, (x, 0, pi/4))
        by: substitution
        put: t = a + k*tan(x)
        split: [1, 0.5, 1, 0.5]
answers: [I1, I2]
examples:
  - given: {b: 5, n: 4, a: 1, k: 2}
    expect:
      I1: 5/2
      I2: log(3)/2
