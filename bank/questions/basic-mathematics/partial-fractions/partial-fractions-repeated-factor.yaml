format: 1
id: partial-fractions-repeated-factor
subject: Basic Mathematics
topic: partial-fractions
bloom: understand
marks: 4
symbols: [x]
text: Resolve ${{ f }}$ into partial fractions.
given:
  p: {range: [-3, 3], exclude: 0, hidden: true}
  q: {range: [-3, 3], exclude: 0, hidden: true}
  u: {range: [-2, 3], exclude: 0, hidden: true}
  v: {range: [-3, 4], exclude: 0, hidden: true}
  w: {range: [1, 3], hidden: true}
  f: {eq: expand(u*(x - p)*(x - q) + v*(x - q) + w*(x - p)^2)/((x - p)^2*(x - q))}
require: [p != q, 0 < u + w <= 4]
steps:
  - {eq: g = apart(f), symbol: none, by: partial fractions, marks: 4}
examples:
  - {given: {f: (3*x^2 + 3*x + 3)/((x - 1)^2*(x + 2))}, expect: {g: 2/(x - 1) + 3/(x - 1)^2 + 1/(x + 2)}}
