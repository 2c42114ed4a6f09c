format: 1
id: derivative-of-a-trigonometric-quotient
subject: Basic Mathematics
topic: differentiation
bloom: understand
marks: 4
family: quotient-rule
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = {{ y }}$, and simplify it.
given:
  k: {range: [1, 3], hidden: true}
  a: {range: [2, 9], hidden: true}
  b: {range: [-7, 7], exclude: 0, hidden: true}
  y: k*sin(x)/(a + b*cos(x))
require: ['gcd(a, b) == 1']
steps:
  - {eq: 'dydx = diff(y, x)', by: quotient, split: [1, 2, 1]}
examples:
  - {given: {k: 1, a: 3, b: 2}, expect: {dydx: (3*cos(x) + 2)/(3 + 2*cos(x))^2}}
