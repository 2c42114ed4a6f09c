marks: 2
exact: true
symbols: [x]
text: Evaluate $\int \left({{ f }}\right) dx$.
given:
  a: {range: [2, 5], hidden: true}
  b: {range: [-6, 6], exclude: [0], hidden: true}
  k: {range: [1, 4], hidden: true}
  f: a^x + b*x^a + sin(k*x)
steps:
  - eq: I = integrate(f, x)
    by: standard forms
    marks: 2
examples:
  - given: {a: 3, b: -4, k: 2}
    expect: {I: 3^x/log(3) - x^4 - cos(2*x)/2}
