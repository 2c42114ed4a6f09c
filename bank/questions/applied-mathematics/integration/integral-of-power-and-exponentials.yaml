format: 1
id: integral-of-power-and-exponentials
subject: Applied Mathematics
topic: integration
bloom: remember
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int \left({{ f }}\right)\,dx$.
given:
  a: {range: [2, 9], hidden: true}
  n: {range: [2, 7], hidden: true}
  k: {range: [2, 5], hidden: true}
  f: x^n + a^x + exp(k*x)
require: [a != n]
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
examples:
  - given: {a: 5, n: 3, k: 2}
    expect:
      I: x^4/4 + 5^x/log(5) + exp(2*x)/2
