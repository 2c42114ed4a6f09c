format: 1
id: integrals-of-inverse-tangent-and-secant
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
  n: {range: [2, 6], hidden: true}
  k: {range: [2, 7], hidden: true}
  a: {range: [2, 6], hidden: true}
  f: a*atan(x)^n/(1 + x^2)
  g: x*sec(k*x)^2
steps:
  - part: By substitution
    steps:
      - eq: I1 = integrate(f, x) + c
        by: substitution
        put: t = atan(x)
        split: [1, 0.5, 1, 0.5]
  - part: By parts
    steps:
      - eq: I2 = integrate(g, x) + c
        by: parts
        marks: 3
answers: [I1, I2]
examples:
  - given: {n: 3, k: 3, a: 2}
    expect:
      I1: atan(x)^4/2
      I2: x*tan(3*x)/3 + log(cos(3*x))/9
