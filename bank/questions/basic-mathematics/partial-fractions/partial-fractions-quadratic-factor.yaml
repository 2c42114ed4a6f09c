format: 1
id: partial-fractions-quadratic-factor
subject: Basic Mathematics
topic: partial-fractions
bloom: apply
marks: 4
symbols: [x]
text: Resolve ${{ f }}$ into partial fractions.
given:
  p: {range: [-3, 3], exclude: 0, hidden: true}
  q: {range: [1, 5], hidden: true}
  u: {range: [1, 3], hidden: true}
  v: {range: [-2, 3], exclude: 0, hidden: true}
  w: {range: [-3, 3], exclude: 0, hidden: true}
  f: {eq: expand(u*(x^2 + q) + (v*x + w)*(x - p))/((x - p)*(x^2 + q))}
require: [u + v > 0, w != v*p, u*q != w*p]
steps:
  - {eq: g = apart(f), symbol: none, by: partial fractions, marks: 4}
examples:
  - {given: {f: (3*x^2 + 2*x + 5)/((x - 1)*(x^2 + 4))}, expect: {g: 2/(x - 1) + (x + 3)/(x^2 + 4)}}
