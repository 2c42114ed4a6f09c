marks: 4
exact: true
symbols: [x, y]
text: Find $\frac{dy}{dx}$ at $({{ p }}, {{ q }})$ if $x^2 + {{ k }}xy + y^2 = {{ c }}$.
given:
  k: {choices: [-3, -1, 1, 3]}
  p: {range: [1, 3]}
  q: {choices: [-2, -1, 1, 2]}
  c: {eq: p^2 + k*p*q + q^2}
require: [k*p + 2*q != 0]
steps:
  - eq: "m = idiff(x^2 + k*x*y + y^2 = c, y, x).subs({x: p, y: q})"
    by: implicit
    marks: 4
examples:
  - {given: {k: 3, p: 1, q: 2}, expect: {m: -8/7}}
