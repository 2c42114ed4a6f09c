format: 1
id: partial-fractions-by-substitution
subject: Basic Mathematics
topic: partial-fractions
bloom: apply
marks: 4
family: partial-fractions-linear
symbols: [theta]
text: Resolve ${{ f }}$ into partial fractions.
given:
  p: {range: [1, 4], hidden: true}
  q: {range: [2, 6], hidden: true}
  u: {range: [1, 4], hidden: true}
  v: {range: [-3, 3], exclude: 0, hidden: true}
  a: {eq: u + v, hidden: true}
  b: {eq: u*q + v*p, hidden: true}
  f: {eq: (a*tan(theta) + b)/((tan(theta) + p)*(tan(theta) + q))}
require: [p < q, a > 0, b != 0]
steps:
  - {eq: g = apart(f), symbol: none, by: partial fractions, marks: 4}
examples:
  - {given: {p: 1, q: 3, a: 1, b: 5}, expect: {g: 2/(tan(theta) + 1) - 1/(tan(theta) + 3)}}
