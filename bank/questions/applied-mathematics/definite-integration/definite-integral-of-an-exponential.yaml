format: 1
id: definite-integral-of-an-exponential
subject: Applied Mathematics
topic: definite-integration
bloom: remember
marks: 2
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ {{ b }} } {{ f }}\,dx$.
given:
  p: {range: [2, 9], hidden: true}
  k: {range: [2, 5], hidden: true}
  b: {range: [1, 3]}
  f: p*exp(k*x)
steps:
  - eq: I = integrate(f, (x, 0, b))
    by: standard forms
    marks: 2
examples:
  - given: {p: 6, k: 2, b: 1}
    expect:
      I: 3*exp(2) - 3
