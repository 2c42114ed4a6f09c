format: 1
id: definite-integral-of-cosine-fractions
subject: Applied Mathematics
topic: definite-integration
bloom: apply
marks: 6
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ \pi/2 } {{ f }}\,dx$.
given:
  a: {range: [1, 6], hidden: true}
  b: {range: [2, 9], hidden: true}
  k: {range: [1, 4], hidden: true}
  f: k*sin(x)/((a + cos(x))*(b + cos(x)))
require: [b - a >= 2]
steps:
  - eq: I = integrate(f, (x, 0, pi/2))
    by: partial fractions
    marks: 6
examples:
  - given: {a: 1, b: 3, k: 1}
    expect:
      I: log(3/2)/2
