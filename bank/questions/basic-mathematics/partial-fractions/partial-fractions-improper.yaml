format: 1
id: partial-fractions-improper
subject: Basic Mathematics
topic: partial-fractions
bloom: apply
marks: 6
also_for: [4]
symbols: [x]
text: Express the improper fraction ${{ f }}$ as the sum of a polynomial and partial fractions.
given:
  p: {range: [1, 4], hidden: true}
  q: {range: [1, 4], hidden: true}
  k: {range: [-3, 3], exclude: 0, hidden: true}
  u: {range: [1, 4], hidden: true}
  v: {range: [-3, 4], exclude: 0, hidden: true}
  f: {eq: expand((x + k)*(x - p)*(x + q) + u*(x + q) + v*(x - p))/expand((x - p)*(x + q))}
require: [p != q, u + v != 0]
steps:
  - {eq: g = apart(f), symbol: none, by: partial fractions, marks: 6}
examples:
  - {given: {f: (x^3 + 3*x^2 + 4*x + 1)/(x^2 + x - 2)}, expect: {g: x + 2 + 3/(x - 1) + 1/(x + 2)}}
