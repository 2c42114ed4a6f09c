format: 1
id: definite-integral-with-a-power-of-sine
subject: Applied Mathematics
topic: definite-integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ \pi/2 } {{ f }}\,dx$.
given:
  a: {range: [1, 4], hidden: true}
  b: {range: [1, 3], hidden: true}
  n: {range: [2, 4], hidden: true}
  k: {range: [1, 4], hidden: true}
  f: k*cos(x)/(a + b*sin(x))^n
require: ['gcd(a, b) == 1', (a + b)^n < 400]
steps:
  - eq: I = integrate(f, (x, 0, pi/2))
    by: substitution
    put: t = a + b*sin(x)
    marks: 4
examples:
  - given: {a: 1, b: 2, n: 2, k: 1}
    expect:
      I: 1/3
