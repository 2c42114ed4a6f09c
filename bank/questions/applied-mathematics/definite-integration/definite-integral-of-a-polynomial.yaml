format: 1
id: definite-integral-of-a-polynomial
subject: Applied Mathematics
topic: definite-integration
bloom: remember
marks: 2
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ {{ a }} }^{ {{ b }} } \left({{ f }}\right)\,dx$.
given:
  p: {choices: [3, 6, 9], hidden: true}
  q: {choices: [-6, -4, -2, 2, 4, 6], hidden: true}
  a: {range: [1, 2]}
  b: {range: [3, 5]}
  f: p*x^2 + q*x
steps:
  - eq: I = integrate(f, (x, a, b))
    by: standard forms
    marks: 2
examples:
  - given: {p: 3, q: -2, a: 1, b: 3}
    expect:
      I: 18
