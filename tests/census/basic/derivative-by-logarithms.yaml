marks: 4
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = {{ y }}$.
given:
  a: {range: [1, 4], hidden: true}
  b: {range: [1, 3], hidden: true}
  y: {eq: x^(a*x) + sin(b*x)^x}
steps:
  - {eq: "dydx = diff(y, x)", by: logarithmic, marks: 4}
examples:
  - {given: {a: 1, b: 1}, expect: {dydx: x^x*(1 + log(x)) + sin(x)^x*(x*cot(x) + log(sin(x)))}}
