format: 1
id: derivative-of-a-power-of-a-bracket
subject: Basic Mathematics
topic: differentiation
bloom: remember
marks: 2
family: chain-rule
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = {{ y }}$.
given:
  a: {range: [2, 5], hidden: true}
  b: {range: [-7, 7], exclude: 0, hidden: true}
  n: {range: [4, 8], hidden: true}
  y: (a*x^2 + b)^n
require: ['gcd(a, b) == 1']
steps:
  - {eq: 'dydx = diff(y, x)', by: chain, split: [1, 0, 1]}
examples:
  - {given: {a: 3, b: -2, n: 5}, expect: {dydx: 30*x*(3*x^2 - 2)^4}}
