format: 1
id: integral-of-cosine-squared
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  k: {range: [2, 12], hidden: true}
  m: {range: [2, 8], hidden: true}
  f: k*cos(m*x)^2
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 2
    passage: Use $2 \cos^2 A = 1 + \cos 2A$.
examples:
  - given: {k: 6, m: 2}
    expect:
      I: 3*x + 3*sin(4*x)/4
