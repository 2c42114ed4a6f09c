format: 1
id: half-angle-tangent-to-sine-and-cosine
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: understand
marks: 4
family: multiple-angle-value
exact: true
given_data: false
text: If $\tan\frac{A}{2} = {{ t }}$, find the value of ${{ a }}\sin A + {{ b }}\cos A$.
given:
  t: {choices: [1/2, 1/3, 2/3, 1/4, 3/4, 1/5, 2/5, 3/2], symbol: tan(A/2)}
  a: {range: [2, 5]}
  b: {range: [2, 7]}
  value: {eq: (2*a*t + b*(1 - t^2))/(1 + t^2), hidden: true}
require: [a != b]
steps:
  - {say: The sine, eq: s = 2*t/(1 + t^2), symbol: sin(A), marks: 1.5}
  - {say: The cosine, eq: c = (1 - t^2)/(1 + t^2), symbol: cos(A), marks: 1.5}
  - {say: The value, lines: [a*s + b*c, value], result: V, symbol: none, marks: 1}
examples:
  - {given: {t: 2/3, a: 2, b: 3}, expect: {s: 12/13, c: 5/13, V: 3}}
