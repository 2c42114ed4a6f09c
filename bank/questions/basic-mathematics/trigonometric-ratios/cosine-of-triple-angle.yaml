format: 1
id: cosine-of-triple-angle
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: remember
marks: 2
family: multiple-angle-value
exact: true
given_data: false
text: If $\cos A = {{ c }}$, find $\cos 3A$.
given:
  q: {range: [3, 11], hidden: true}
  p: {range: [-9, 9], exclude: 0, hidden: true}
  c: {eq: p/q, symbol: cos(A)}
require: [abs(p) < q, 'gcd(p, q) == 1']
steps:
  - {say: The triple angle formula, eq: t = 4*c^3 - 3*c, symbol: cos(3*A), marks: 2}
note: Give 1 mark for the formula.
examples:
  - {given: {p: 2, q: 3}, expect: {t: -22/27}}
