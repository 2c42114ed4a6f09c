format: 1
id: integral-of-a-root-and-its-reciprocal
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
  b: {range: [-7, 7], exclude: [0], hidden: true}
  f: a*sqrt(x) + b/sqrt(x)
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
examples:
  - given: {a: 3, b: 2}
    expect:
      I: 2*x^(3/2) + 4*sqrt(x)
