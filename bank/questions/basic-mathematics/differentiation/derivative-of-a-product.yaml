format: 1
id: derivative-of-a-product
subject: Basic Mathematics
topic: differentiation
bloom: remember
marks: 2
family: product-rule
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = {{ y }}$.
given:
  n: {range: [2, 7], hidden: true}
  a: {range: [1, 9], hidden: true}
  y: {choices: [(x^n + a)*sin(x), (x^n - a)*cos(x)]}
steps:
  - {eq: 'dydx = diff(y, x)', by: product, split: [1, 0, 1]}
examples:
  - {given: {y: (x^3 + 2)*sin(x)}, expect: {dydx: (x^3 + 2)*cos(x) + 3*x^2*sin(x)}}
