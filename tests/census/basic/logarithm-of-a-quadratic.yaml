marks: 2
text: Solve $\log_{ {{ b }} }(x^2 - {{ s }}x + {{ c }}) = 1$.
given:
  b: {range: [2, 7]}
  p: {range: [1, 2], hidden: true}
  q: {range: [3, 6], hidden: true}
  s: {eq: p + q}
  c: {eq: p*q + b}
steps:
  - {eq: "log(x^2 - s*x + c, b) = 1", find: x, by: logarithms, marks: 2}
examples:
  - {given: {b: 5, p: 2, q: 3}, expect: {x: [2, 3]}}
