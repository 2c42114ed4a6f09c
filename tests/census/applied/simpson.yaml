marks: 4
symbols: [x]
text: Evaluate $\int_0^{ {{ b }} } {{ f }}\,dx$ by Simpson's one-third rule, with four strips.
given:
  k: {range: [1, 5], hidden: true}
  b: {range: [1, 2]}
  f: {eq: 1/(k + x^2)}
steps:
  - {say: Width of a strip, eq: h = b/4, marks: 1}
  - columns:
      x: (row - 1)*h
      y: {eq: f(x), decimals: 4}
    row_count: 5
    marks: 2
  - say: Simpson's rule
    eq: I = h/3*(y[1] + y[5] + 4*(y[2] + y[4]) + 2*y[3])
    marks: 1
examples:
  - {given: {k: 1, b: 1}, expect: {y: [1, 0.9412, 0.8, 0.64, 0.5], I: 0.7854}}
