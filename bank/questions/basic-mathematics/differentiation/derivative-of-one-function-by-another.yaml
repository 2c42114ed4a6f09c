format: 1
id: derivative-of-one-function-by-another
subject: Basic Mathematics
topic: differentiation
bloom: apply
marks: 4
family: parametric-derivative
symbols: [x]
text: Differentiate $u = {{ u }}$ with respect to $v = {{ v }}$. The logarithm is to the base $e$.
given:
  a: {range: [1, 9], hidden: true}
  b: {range: [2, 5], hidden: true}
  c: {range: [1, 9], hidden: true}
  u: log(x^2 + a)
  v: sqrt(b*x^2 + c)
require: [c != a*b, 'gcd(b, c) == 1']
steps:
  - {eq: 'r = diff(u, x)/diff(v, x)', symbol: none, by: parametric, split: [1.5, 1.5, 1]}
examples:
  - {given: {a: 4, b: 3, c: 1}, expect: {r: 2*sqrt(3*x^2 + 1)/(3*(x^2 + 4))}}
