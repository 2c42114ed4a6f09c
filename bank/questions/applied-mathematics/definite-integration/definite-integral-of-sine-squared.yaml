format: 1
id: definite-integral-of-sine-squared
subject: Applied Mathematics
topic: definite-integration
bloom: understand
marks: 2
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ \pi/2 } {{ f }}\,dx$.
given:
  k: {range: [2, 18], hidden: true}
  m: {range: [1, 9], hidden: true}
  f: k*sin(m*x)^2
steps:
  - eq: I = integrate(f, (x, 0, pi/2))
    by: standard forms
    marks: 2
    passage: Use $2 \sin^2 A = 1 - \cos 2A$.
examples:
  - given: {k: 6, m: 2}
    expect:
      I: 3*pi/2
