format: 1
id: implicit-derivative-at-a-point
subject: Basic Mathematics
topic: differentiation
bloom: understand
marks: 4
family: implicit-derivative
exact: true
symbols: [x, y]
text: If $x^2 + {{ b }}y^2 + {{ k }}xy + {{ g }}x = {{ c }}$, find $\frac{dy}{dx}$ at the point $({{ p }}, {{ q }})$.
given:
  b: {range: [2, 4]}
  k: {range: [-3, 3], exclude: 0}
  g: {range: [-5, 5], exclude: 0}
  p: {range: [1, 3]}
  q: {range: [-2, 2], exclude: 0}
  c: {eq: p^2 + b*q^2 + k*p*q + g*p}
require: [2*b*q + k*p != 0, 2*p + k*q + g != 0]
steps:
  - {eq: 'm = idiff(x^2 + b*y^2 + k*x*y + g*x = c, y, x).subs({x: p, y: q})', by: implicit, plausible: [-20, 20], marks: 4}
examples:
  - {given: {b: 2, k: 1, g: -3, p: 2, q: 1}, expect: {m: -1/3}}
