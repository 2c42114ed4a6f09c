marks: 4
exact: true
symbols: [x]
text: Evaluate $\int_{ 0 }^{ {{ b }} } {{ f }}\,dx$.
given:
  b: {range: [2, 7]}
  k: {range: [1, 6], hidden: true}
  m: {eq: b + k, hidden: true}
  f: sqrt(m - x)/(sqrt(m - x) + sqrt(x + k))
steps:
  - eq: I = integrate(f, (x, 0, b))
    by: property
    marks: 4
examples:
  - given: {b: 5, k: 4}
    expect: {I: 5/2}
