format: 1
id: cosine-of-double-angle-from-sine
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: remember
marks: 2
family: multiple-angle-value
exact: true
given_data: false
text: If $\sin A = {{ s }}$, find $\cos 2A$.
given:
  q: {range: [3, 15], hidden: true}
  p: {range: [1, 14], hidden: true}
  s: {eq: p/q, symbol: sin(A)}
require: [p < q, 'gcd(p, q) == 1']
steps:
  - {say: The double angle formula, eq: c = 1 - 2*s^2, symbol: cos(2*A), marks: 2}
note: Give 1 mark for the formula.
mistakes:
  - {name: Used the formula for the cosine with the sine, eq: c = 2*s^2 - 1}
examples:
  - {given: {p: 2, q: 7}, expect: {c: 41/49}}
