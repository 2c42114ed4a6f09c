marks: 4
exact: true
symbols: [a, theta]
text: If $x = {{ x }}$ and $y = {{ y }}$, find $\frac{dy}{dx}$ at $\theta = {{ angle }}$.
given:
  n: {range: [3, 5], hidden: true}
  x: {eq: a*cos(theta)^n}
  y: {eq: a*sin(theta)^n}
  angle: {choices: [pi/6, pi/4, pi/3]}
steps:
  - {eq: "m = at(diff(y, theta)/diff(x, theta), theta, angle)", by: parametric, marks: 4}
examples:
  - {given: {n: 3, angle: pi/3}, expect: {m: -sqrt(3)}}
