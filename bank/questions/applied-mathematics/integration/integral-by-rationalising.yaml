format: 1
id: integral-by-rationalising
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  k: {range: [1, 9], hidden: true}
  m: {range: [2, 6], hidden: true}
  s: {choices: [-1, 1], hidden: true}
  f: k/(1 + s*sin(m*x))
steps:
  - eq: I = integrate(f, x) + c
    by: standard forms
    marks: 4
examples:
  - given: {k: 3, m: 2, s: 1}
    expect:
      I: 3*(tan(2*x) - sec(2*x))/2
