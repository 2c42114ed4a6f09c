format: 1
id: definite-integral-of-roots-by-reflection
subject: Applied Mathematics
topic: definite-integration
bloom: understand
marks: 4
family: reflection-of-roots
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ {{ a }} }^{ {{ b }} } {{ f }}\,dx$.
given:
  a: {range: [1, 4]}
  b: {range: [4, 11]}
  k: {range: [1, 5], hidden: true}
  m: {eq: a + b + k, hidden: true}
  f: sqrt(x + k)/(sqrt(x + k) + sqrt(m - x))
require: [b - a >= 2]
steps:
  - eq: I = integrate(f, (x, a, b))
    by: property
    split: [0, 2, 1, 1]
examples:
  - given: {a: 2, b: 7, k: 1}
    expect:
      I: 5/2
