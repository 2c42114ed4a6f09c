format: 1
id: integrals-of-a-power-and-an-exponential
subject: Applied Mathematics
topic: integration
bloom: apply
marks: 6
exact: true
logarithm: log
symbols: [x, c]
text: |
  Evaluate:

  1. $\displaystyle\int {{ f }}\,dx$
  2. $\displaystyle\int {{ g }}\,dx$
given:
  n: {range: [2, 5], hidden: true}
  a: {range: [2, 9], hidden: true}
  k: {choices: [-4, -3, -2, 2, 3, 4], hidden: true}
  b: {range: [1, 7], hidden: true}
  m: {eq: n - 1, hidden: true}
  f: x^m*cos(x^n + a)
  g: (x + b)*exp(k*x)
steps:
  - part: By substitution
    steps:
      - eq: I1 = integrate(f, x) + c
        by: substitution
        put: t = x^n + a
        split: [1, 0.5, 1, 0.5]
  - part: By parts
    steps:
      - eq: I2 = integrate(g, x) + c
        by: parts
        marks: 3
answers: [I1, I2]
examples:
  - given: {n: 3, a: 2, k: 2, b: 3}
    expect:
      I1: sin(x^3 + 2)/3
      I2: exp(2*x)*(2*x + 5)/4
