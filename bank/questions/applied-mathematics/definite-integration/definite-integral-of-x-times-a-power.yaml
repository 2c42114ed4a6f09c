format: 1
id: definite-integral-of-x-times-a-power
subject: Applied Mathematics
topic: definite-integration
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ {{ a }} } {{ f }}\,dx$.
given:
  a: {range: [1, 3]}
  n: {range: [3, 8], hidden: true}
  k: {range: [1, 6], hidden: true}
  f: k*x*(a - x)^n
require: [a^(n + 2) < 2500]
steps:
  - eq: I = integrate(f, (x, 0, a))
    by: property
    marks: 4
examples:
  - given: {a: 2, n: 4, k: 3}
    expect:
      I: 32/5
