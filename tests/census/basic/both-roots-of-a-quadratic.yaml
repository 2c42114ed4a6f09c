marks: 2
exact: true
symbols: [x]
text: Solve ${{ f }} = 0$.
given:
  r: {range: [-7, 7], exclude: 0, count: 2, distinct: true, hidden: true}
  a: {range: [1, 3], hidden: true}
  f: {eq: "expand((a*x - r[1])*(x - r[2]))"}
steps:
  - {eq: f = 0, find: x, root: all, marks: 2}
answers: [x]
examples:
  - {given: {f: x^2 - 5*x + 6}, expect: {x: [2, 3]}}
  - {given: {f: x^2 - 2*x - 1}, expect: {x: [1 + sqrt(2), 1 - sqrt(2)]}}
