marks: 2
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = {{ y }}$.
given:
  n: {range: [2, 10], hidden: true}
  k: {choices: [-3, -1, 1, 2], hidden: true}
  y: {eq: x^n + n^x + exp(x) + k*sqrt(x)}
steps:
  - {eq: "dydx = diff(y, x)", by: standard forms, marks: 2}
examples:
  - {given: {n: 10, k: 2}, expect: {dydx: 10*x^9 + 10^x*log(10) + exp(x) + 1/sqrt(x)}}
