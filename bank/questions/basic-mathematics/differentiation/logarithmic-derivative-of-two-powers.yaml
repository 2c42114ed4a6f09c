format: 1
id: logarithmic-derivative-of-two-powers
subject: Basic Mathematics
topic: differentiation
bloom: apply
marks: 6
family: logarithmic-derivative
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = {{ y }}$.
given:
  a: {range: [2, 9], hidden: true}
  b: {range: [2, 9], hidden: true}
  y: x^(a*x) + cos(b*x)^x
steps:
  - {eq: 'dydx = diff(y, x)', by: logarithmic, split: [2, 3, 1]}
examples:
  - given: {a: 2, b: 3}
    expect: {dydx: 2*x^(2*x)*(1 + log(x)) + cos(3*x)^x*(log(cos(3*x)) - 3*x*tan(3*x))}
