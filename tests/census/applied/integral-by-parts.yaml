marks: 4
exact: true
symbols: [x]
text: Evaluate $\int {{ f }}\,dx$.
given:
  n: {range: [1, 5], hidden: true}
  k: {range: [1, 3], hidden: true}
  f: x^n*log(k*x)
steps:
  - eq: I = integrate(f, x)
    by: parts
    marks: 4
examples:
  - given: {n: 2, k: 1}
    expect: {I: x^3*log(x)/3 - x^3/9}
