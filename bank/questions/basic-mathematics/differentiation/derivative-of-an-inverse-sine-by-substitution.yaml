format: 1
id: derivative-of-an-inverse-sine-by-substitution
subject: Basic Mathematics
topic: differentiation
bloom: apply
marks: 4
family: inverse-derivative
exact: true
symbols: [x]
text: Use a trigonometric substitution to find $\frac{dy}{dx}$ if $y = {{ y }}$, where $0 < {{ k }}x < 1$.
given:
  k: {range: [2, 7]}
  a: {range: [2, 7], hidden: true}
  y: {choices: [a*asin(2*k*x/(1 + k^2*x^2)), a*acos((1 - k^2*x^2)/(1 + k^2*x^2))]}
steps:
  - {eq: 'dydx = diff(y, x)', by: substitution, marks: 4}
examples:
  - {given: {k: 3, y: 2*asin(6*x/(1 + 9*x^2))}, expect: {dydx: 12/(1 + 9*x^2)}}
