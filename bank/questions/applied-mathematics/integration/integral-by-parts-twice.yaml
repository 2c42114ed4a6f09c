format: 1
id: integral-by-parts-twice
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  b: {range: [-9, 9], exclude: [0], hidden: true}
  k: {choices: [-3, -2, 2, 3, 4], hidden: true}
  f: (x^2 + b)*exp(k*x)
steps:
  - eq: I = integrate(f, x) + c
    by: parts
    marks: 4
examples:
  - given: {b: 1, k: 2}
    expect:
      I: exp(2*x)*(2*x^2 - 2*x + 3)/4
