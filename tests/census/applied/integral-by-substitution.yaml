marks: 4
exact: true
symbols: [x]
text: Evaluate $\int {{ f }}\,dx$.
given:
  a: {range: [1, 9], hidden: true}
  n: {range: [2, 5], hidden: true}
  f: sec(x)^2/(a + tan(x))^n
steps:
  - eq: I = integrate(f, x)
    by: substitution
    put: t = a + tan(x)
    marks: 4
examples:
  - given: {a: 1, n: 3}
    expect: {I: -1/(2*(1 + tan(x))^2)}
