format: 1
id: integral-of-an-odd-power-of-cosine
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  n: {choices: [2, 4, 6, 8], hidden: true}
  k: {range: [2, 5], hidden: true}
  a: {range: [1, 6], hidden: true}
  f: a*sin(k*x)^n*cos(k*x)^3
steps:
  - eq: I = integrate(f, x) + c
    by: substitution
    put: t = sin(k*x)
    marks: 4
examples:
  - given: {n: 2, k: 2, a: 1}
    expect:
      I: sin(2*x)^3/6 - sin(2*x)^5/10
