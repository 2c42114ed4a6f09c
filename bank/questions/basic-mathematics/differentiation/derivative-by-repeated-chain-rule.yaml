format: 1
id: derivative-by-repeated-chain-rule
subject: Basic Mathematics
topic: differentiation
bloom: understand
marks: 4
family: chain-rule
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = {{ y }}$. The logarithm is to the base $e$.
given:
  a: {range: [2, 5], hidden: true}
  n: {range: [2, 4], hidden: true}
  b: {range: [1, 9], hidden: true}
  y: log(sin(a*x^n + b))
steps:
  - {eq: 'dydx = diff(y, x)', by: chain, split: [1, 2, 1]}
examples:
  - {given: {a: 2, n: 3, b: 5}, expect: {dydx: 6*x^2*cot(2*x^3 + 5)}}
