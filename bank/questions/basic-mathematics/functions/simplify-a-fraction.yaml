format: 1
id: simplify-a-fraction
subject: Basic Mathematics
topic: functions
bloom: understand
marks: 2
exact: true
symbols: [x]
text: Simplify ${{ y }}$, and hence find its limit as $x \to {{ a }}$.
given:
  a: {range: [2, 7]}
  b: {choices: [-9, -8, 1, 3, 4, 5, 6], hidden: true}
  c: {range: [1, 9], hidden: true}
  y: {eq: (x^2 + (b - a)*x - a*b)/(x^2 + (c - a)*x - a*c)}
  limit: {eq: (a + b)/(a + c), hidden: true}
steps:
  - say: Factorise, and cancel the common factor
    lines:
      - f = y
      - (x - a)*(x + b)/((x - a)*(x + c))
      - (x + b)/(x + c)
    marks: 1
  - say: The limit is the value of this at $x = {{ a }}$
    lines: [L = (a + b)/(a + c), limit]
    marks: 1
answers: [f, L]
require: [b != c]
examples:
  - given: {a: 3, b: 5, c: 3}
    expect: {f: (x + 5)/(x + 3), L: 4/3}
