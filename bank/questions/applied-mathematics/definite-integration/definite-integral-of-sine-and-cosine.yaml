format: 1
id: definite-integral-of-sine-and-cosine
subject: Applied Mathematics
topic: definite-integration
bloom: remember
marks: 2
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ \pi/2 } \left({{ f }}\right)\,dx$.
given:
  p: {range: [2, 9], hidden: true}
  q: {range: [-9, 9], exclude: [0], hidden: true}
  f: p*sin(x) + q*cos(x)
require: [p != abs(q)]
steps:
  - eq: I = integrate(f, (x, 0, pi/2))
    by: standard forms
    marks: 2
examples:
  - given: {p: 5, q: 2}
    expect:
      I: 7
