marks: 4
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = {{ y }}$.
given:
  a: {range: [1, 4], hidden: true}
  b: {choices: [-3, -1, 1, 2], hidden: true}
  y: {eq: (exp(a*x) + b)/(exp(a*x) - b)}
steps:
  - {eq: "dydx = diff(y, x)", by: quotient rule, split: [2, 1, 1]}
examples:
  - {given: {a: 1, b: 1}, expect: {dydx: -2*exp(x)/(exp(x) - 1)^2}}
