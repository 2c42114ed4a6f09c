format: 1
id: root-between-integers
subject: Applied Mathematics
topic: roots-of-equations
bloom: remember
marks: 2
symbols: [x]
text: Show that the equation ${{ f }} = 0$ has a root between {{ a }} and {{ b }}.
given:
  a: {range: [1, 3]}
  b: {eq: a + 1}
  p: {range: [1, 7], hidden: true}
  q: {range: [2, 45], hidden: true}
  f: x^3 - p*x - q
require: [a^3 - p*a < q, q < b^3 - p*b]
given_data: false
steps:
  - bracket: {of: f, from: a}
    marks: 2
    note: ½ mark for each value of $f$, and 1 mark for the conclusion from their signs.
answers: []
examples:
  - given: {a: 2, p: 3, q: 7}
    expect: {a0: 2, b0: 3}
