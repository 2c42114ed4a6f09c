marks: 2
symbols: [x]
text: Solve $\log(x + {{ a }}) + \log(x - {{ a }}) = \log {{ c }}$.
given:
  a: {range: [1, 4]}
  r: {range: [5, 9], hidden: true}
  c: {eq: r^2 - a^2}
steps:
  - {eq: log(x + a) + log(x - a) = log(c), find: x, by: logarithms, marks: 2}
answers: [x]
examples:
  - {given: {a: 3, r: 6}, expect: {x: 6}}
