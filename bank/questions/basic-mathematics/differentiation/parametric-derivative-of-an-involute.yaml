format: 1
id: parametric-derivative-of-an-involute
subject: Basic Mathematics
topic: differentiation
bloom: apply
marks: 4
family: parametric-derivative
symbols: [t]
text: If $x = {{ x }}$ and $y = {{ y }}$, find $\frac{dy}{dx}$ in its simplest form.
given:
  a: {range: [2, 10], hidden: true}
  b: {range: [2, 10], hidden: true}
  x: a*(cos(t) + t*sin(t))
  y: b*(sin(t) - t*cos(t))
require: [a != b]
steps:
  - {eq: 'dydx = diff(y, t)/diff(x, t)', by: parametric, split: [1.5, 1.5, 1]}
examples:
  - {given: {a: 2, b: 5}, expect: {dydx: 5*tan(t)/2}}
