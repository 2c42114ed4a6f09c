marks: 4
symbols: [x]
text: Resolve ${{ f }}$ into partial fractions.
given:
  b: {range: [-3, 3], hidden: true}
  c: {range: [1, 5], hidden: true}
  p: {choices: [-3, -2, -1, 1, 2, 3], hidden: true}
  q: {range: [1, 4], hidden: true}
  f: {eq: (x^2 + b*x + c)/((x + p)*(x^2 + q))}
require: [p^2 - b*p + c != 0, b != 0 or c != q]
steps:
  - {eq: g = apart(f), by: partial fractions, marks: 4}
examples:
  - {given: {b: -2, c: 3, p: 2, q: 1}, expect: {g: 11/(5*(x + 2)) + (2 - 6*x)/(5*(x^2 + 1))}}
