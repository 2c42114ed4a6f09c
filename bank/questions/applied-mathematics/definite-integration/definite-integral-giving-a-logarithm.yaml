format: 1
id: definite-integral-giving-a-logarithm
subject: Applied Mathematics
topic: definite-integration
bloom: remember
marks: 2
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ {{ a }} }^{ {{ b }} } {{ f }}\,dx$.
given:
  p: {range: [2, 5], hidden: true}
  q: {range: [1, 7], hidden: true}
  a: {range: [1, 2]}
  b: {range: [3, 6]}
  f: 1/(p*x + q)
require: ['gcd(p, q) == 1']
steps:
  - eq: I = integrate(f, (x, a, b))
    by: standard forms
    marks: 2
examples:
  - given: {p: 2, q: 1, a: 1, b: 4}
    expect:
      I: log(3)/2
