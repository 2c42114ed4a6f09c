format: 1
id: definite-integral-by-completing-the-square
subject: Applied Mathematics
topic: definite-integration
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ {{ a }} }^{ {{ b }} } {{ f }}\,dx$.
given:
  h: {range: [-4, 5], exclude: [0], hidden: true}
  r: {range: [2, 6], hidden: true}
  k: {range: [1, 3], hidden: true}
  a: {eq: h}
  b: {eq: h + r}
  p: {eq: 2*h, hidden: true}
  q: {eq: h^2 + r^2, hidden: true}
  f: k/(x^2 - p*x + q)
steps:
  - eq: I = integrate(f, (x, a, b))
    by: completing the square
    marks: 4
examples:
  - given: {h: 1, r: 2, k: 1}
    expect:
      I: pi/8
