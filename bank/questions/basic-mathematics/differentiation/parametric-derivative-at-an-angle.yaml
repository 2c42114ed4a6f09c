format: 1
id: parametric-derivative-at-an-angle
subject: Basic Mathematics
topic: differentiation
bloom: understand
marks: 4
family: parametric-derivative
exact: true
symbols: [theta]
text: If $x = {{ x }}$ and $y = {{ y }}$, find $\frac{dy}{dx}$ at $\theta = {{ angle }}$.
given:
  a: {range: [2, 7], hidden: true}
  b: {range: [2, 9], hidden: true}
  x: a*sec(theta)
  y: b*tan(theta)
  angle: {choices: [pi/6, pi/3]}
require: [a != b]
steps:
  - {eq: 'm = at(diff(y, theta)/diff(x, theta), theta, angle)', by: parametric, marks: 4}
examples:
  - {given: {a: 3, b: 2, angle: pi/6}, expect: {m: 4/3}}
