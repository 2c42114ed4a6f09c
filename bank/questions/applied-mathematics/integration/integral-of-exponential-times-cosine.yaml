format: 1
id: integral-of-exponential-times-cosine
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  a: {choices: [-5, -4, -3, -2, 2, 3, 4, 5, 6], hidden: true}
  b: {range: [2, 9], hidden: true}
  f: exp(a*x)*cos(b*x)
require: [abs(a) != b]
steps:
  - eq: I = integrate(f, x) + c
    by: parts
    marks: 4
examples:
  - given: {a: 2, b: 3}
    expect:
      I: exp(2*x)*(2*cos(3*x) + 3*sin(3*x))/13
