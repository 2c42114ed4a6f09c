format: 1
id: integrals-of-exponential-and-log-fractions
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 6
family: substitution-then-fractions
exact: true
logarithm: log
symbols: [x, c]
text: |
  Evaluate:

  1. $\displaystyle\int {{ f }}\,dx$
  2. $\displaystyle\int {{ g }}\,dx$
given:
  k: {range: [2, 5], hidden: true}
  a: {range: [2, 7], hidden: true}
  p: {range: [1, 4], hidden: true}
  q: {range: [3, 8], hidden: true}
  f: exp(k*x)/sqrt(exp(k*x) + a)
  g: 1/(x*(log(x) + p)*(log(x) + q))
require: [q - p >= 2]
steps:
  - part: By substitution
    steps:
      - eq: I1 = integrate(f, x) + c
        by: substitution
        put: t = exp(k*x) + a
        split: [1, 0.5, 1, 0.5]
  - part: By substitution and partial fractions
    steps:
      - eq: I2 = integrate(g, x) + c
        by: partial fractions
        marks: 3
answers: [I1, I2]
examples:
  - given: {k: 3, a: 4, p: 1, q: 3}
    expect:
      I1: 2*sqrt(exp(3*x) + 4)/3
      I2: log((log(x) + 1)/(log(x) + 3))/2
