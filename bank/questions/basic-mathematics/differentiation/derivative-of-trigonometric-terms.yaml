format: 1
id: derivative-of-trigonometric-terms
subject: Basic Mathematics
topic: differentiation
bloom: remember
marks: 2
family: standard-derivatives
symbols: [x]
text: Differentiate $y = {{ y }}$ with respect to $x$.
given:
  a: {range: [2, 7], hidden: true}
  b: {range: [2, 9], hidden: true}
  c: {range: [2, 6], hidden: true}
  y: a*tan(x) - b*cos(x) + c*asin(x)
steps:
  - {eq: 'dydx = diff(y, x)', by: standard, split: [1, 0, 1]}
examples:
  - {given: {a: 2, b: 3, c: 4}, expect: {dydx: 2*sec(x)^2 + 3*sin(x) + 4/sqrt(1 - x^2)}}
