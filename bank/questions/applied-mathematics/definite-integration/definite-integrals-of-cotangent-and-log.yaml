format: 1
id: definite-integrals-of-cotangent-and-log
subject: Applied Mathematics
topic: definite-integration
bloom: apply
marks: 6
family: reflection-of-ratios
exact: true
logarithm: log
symbols: [x]
text: |
  Evaluate:

  1. $\displaystyle\int_{ 0 }^{ \pi/2 } {{ f }}\,dx$
  2. $\displaystyle\int_{ 1 }^{ e } {{ g }}\,dx$
given:
  k: {range: [2, 9], hidden: true}
  n: {range: [2, 7], hidden: true}
  m: {range: [2, 4], hidden: true}
  a: {range: [1, 2], hidden: true}
  f: k/(1 + cot(x)^n)
  g: (a + log(x))^m/x
steps:
  - part: By the property
    steps:
      - eq: I1 = integrate(f, (x, 0, pi/2))
        by: property
        split: [0, 1, 1, 1]
  - part: By substitution
    steps:
      - eq: I2 = integrate(g, (x, 1, exp(1)))
        by: substitution
        put: t = a + log(x)
        split: [1, 0.5, 1, 0.5]
answers: [I1, I2]
examples:
  - given: {k: 3, n: 4, m: 3, a: 1}
    expect:
      I1: 3*pi/4
      I2: 15/4
