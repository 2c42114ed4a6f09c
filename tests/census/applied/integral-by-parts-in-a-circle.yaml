marks: 4
exact: true
symbols: [x]
text: Evaluate $\int {{ f }}\,dx$.
given:
  a: {range: [-2, 3], exclude: [0], hidden: true}
  b: {range: [1, 4], hidden: true}
  f: exp(a*x)*sin(b*x)
steps:
  - eq: I = integrate(f, x)
    by: parts
    marks: 4
examples:
  - given: {a: 1, b: 1}
    expect: {I: exp(x)*(sin(x) - cos(x))/2}
