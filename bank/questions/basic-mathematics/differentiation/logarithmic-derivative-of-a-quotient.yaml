format: 1
id: logarithmic-derivative-of-a-quotient
subject: Basic Mathematics
topic: differentiation
bloom: understand
marks: 4
family: logarithmic-derivative
symbols: [x]
text: Use logarithmic differentiation to find $\frac{dy}{dx}$ if $y = {{ y }}$.
given:
  a: {range: [1, 4], hidden: true}
  b: {choices: [1, 3, 5, 7], hidden: true}
  c: {range: [5, 8], hidden: true}
  m: {range: [2, 4], hidden: true}
  n: {range: [3, 5], hidden: true}
  y: (x + a)^m*sqrt(2*x + b)/(x + c)^n
require: [m != n]
steps:
  - {eq: 'dydx = diff(y, x)', by: logarithmic, marks: 4}
examples:
  - given: {a: 1, b: 3, c: 5, m: 2, n: 3}
    expect: {dydx: (x + 1)^2*sqrt(2*x + 3)/(x + 5)^3*(2/(x + 1) + 1/(2*x + 3) - 3/(x + 5))}
