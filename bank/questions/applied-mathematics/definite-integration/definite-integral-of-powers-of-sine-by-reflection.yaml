format: 1
id: definite-integral-of-powers-of-sine-by-reflection
subject: Applied Mathematics
topic: definite-integration
bloom: understand
marks: 4
family: reflection-of-ratios
exact: true
logarithm: log
symbols: [x]
text: Evaluate $\displaystyle\int_{ 0 }^{ \pi/2 } {{ f }}\,dx$.
given:
  k: {range: [2, 18], hidden: true}
  n: {range: [3, 11], hidden: true}
  f: k*sin(x)^n/(sin(x)^n + cos(x)^n)
steps:
  - eq: I = integrate(f, (x, 0, pi/2))
    by: property
    split: [0, 2, 1, 1]
examples:
  - given: {k: 6, n: 5}
    expect:
      I: 3*pi/2
