marks: 4
exact: true
symbols: [x]
text: Evaluate $\int_{ 0 }^{ \pi/2 } {{ f }}\,dx$.
given:
  n: {range: [1, 9], hidden: true}
  f: 1/(1 + tan(x)^n)
steps:
  - eq: I = integrate(f, (x, 0, pi/2))
    by: property
    marks: 4
examples:
  - given: {n: 3}
    expect: {I: pi/4}
