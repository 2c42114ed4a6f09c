format: 1
id: derivative-of-a-sum-of-standard-forms
subject: Basic Mathematics
topic: differentiation
bloom: remember
marks: 2
family: standard-derivatives
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = {{ y }}$. The logarithm is to the base $e$.
given:
  a: {range: [2, 6], hidden: true}
  n: {range: [3, 8], hidden: true}
  b: {range: [2, 7], hidden: true}
  c: {range: [2, 9], hidden: true}
  y: a*x^n + b^x - c*log(x)
steps:
  - {eq: 'dydx = diff(y, x)', by: standard, split: [1, 0, 1]}
examples:
  - {given: {a: 2, n: 5, b: 3, c: 4}, expect: {dydx: 10*x^4 + 3^x*log(3) - 4/x}}
