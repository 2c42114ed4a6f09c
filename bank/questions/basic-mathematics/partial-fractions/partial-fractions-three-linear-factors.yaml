format: 1
id: partial-fractions-three-linear-factors
subject: Basic Mathematics
topic: partial-fractions
bloom: understand
marks: 4
family: partial-fractions-linear
symbols: [x]
text: Resolve ${{ f }}$ into partial fractions.
given:
  p: {range: [1, 3], hidden: true}
  q: {range: [1, 3], hidden: true}
  r: {range: [2, 4], hidden: true}
  u: {range: [1, 3], hidden: true}
  v: {range: [-3, 3], exclude: 0, hidden: true}
  w: {range: [-3, 3], exclude: 0, hidden: true}
  f: {eq: expand(u*(x + q)*(x - r) + v*(x - p)*(x - r) + w*(x - p)*(x + q))/((x - p)*(x + q)*(x - r))}
require: [p < r, 0 < u + v + w <= 3]
steps:
  - {eq: g = apart(f), symbol: none, by: partial fractions, marks: 4}
examples:
  - {given: {f: (2*x^2 - x - 7)/((x - 1)*(x + 2)*(x - 3))}, expect: {g: 1/(x - 1) + 1/(5*(x + 2)) + 4/(5*(x - 3))}}
