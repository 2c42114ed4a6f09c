format: 1
id: partial-fractions-two-linear-factors
subject: Basic Mathematics
topic: partial-fractions
bloom: remember
marks: 2
family: partial-fractions-linear
symbols: [x]
text: Resolve ${{ f }}$ into partial fractions.
given:
  p: {range: [1, 6], hidden: true}
  q: {range: [1, 6], hidden: true}
  m: {range: [1, 3], hidden: true}
  k: {eq: m*(p + q), hidden: true}
  f: {eq: k/((x - p)*(x + q))}
require: [p != q]
steps:
  - {eq: g = apart(f), symbol: none, by: partial fractions, split: [0.5, 0, 1, 0.5]}
examples:
  - {given: {p: 2, q: 3, m: 2}, expect: {g: 2/(x - 2) - 2/(x + 3)}}
