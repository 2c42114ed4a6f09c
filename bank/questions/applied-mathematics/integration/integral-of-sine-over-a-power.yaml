format: 1
id: integral-of-sine-over-a-power
subject: Applied Mathematics
topic: integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x, c]
text: Evaluate $\displaystyle\int {{ f }}\,dx$.
given:
  a: {range: [3, 11], hidden: true}
  b: {range: [2, 5], hidden: true}
  n: {range: [2, 5], hidden: true}
  f: sin(x)/(a + b*cos(x))^n
require: [a > b, 'gcd(a, b) == 1']
steps:
  - eq: I = integrate(f, x) + c
    by: substitution
    put: t = a + b*cos(x)
    marks: 4
examples:
  - given: {a: 5, b: 2, n: 3}
    expect:
      I: 1/(4*(5 + 2*cos(x))^2)
