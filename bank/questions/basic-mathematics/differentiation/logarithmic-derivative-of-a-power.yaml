format: 1
id: logarithmic-derivative-of-a-power
subject: Basic Mathematics
topic: differentiation
bloom: understand
marks: 4
family: logarithmic-derivative
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = {{ y }}$.
given:
  a: {range: [2, 5], hidden: true}
  b: {range: [1, 7], hidden: true}
  k: {range: [2, 5], hidden: true}
  y: (a*x + b)^sin(k*x)
require: ['gcd(a, b) == 1']
steps:
  - {eq: 'dydx = diff(y, x)', by: logarithmic, marks: 4}
examples:
  - given: {a: 2, b: 3, k: 4}
    expect: {dydx: (2*x + 3)^sin(4*x)*(4*cos(4*x)*log(2*x + 3) + 2*sin(4*x)/(2*x + 3))}
