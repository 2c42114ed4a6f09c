format: 1
id: derivative-of-an-implicit-cubic
subject: Basic Mathematics
topic: differentiation
bloom: understand
marks: 4
family: implicit-derivative
symbols: [x, y]
text: Find $\frac{dy}{dx}$ if ${{ a }}x^3 + {{ b }}y^3 = {{ c }}xy$.
given:
  a: {range: [1, 4]}
  b: {range: [1, 4]}
  k: {range: [1, 6], hidden: true}
  c: {eq: 3*k}
require: ['gcd(a, b, c) == 1']
steps:
  - {eq: 'dydx = idiff(a*x^3 + b*y^3 = c*x*y, y, x)', by: implicit, marks: 4}
examples:
  - {given: {a: 1, b: 2, k: 3}, expect: {dydx: (3*y - x^2)/(2*y^2 - 3*x)}}
