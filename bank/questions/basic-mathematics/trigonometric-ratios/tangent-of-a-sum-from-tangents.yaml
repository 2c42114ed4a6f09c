format: 1
id: tangent-of-a-sum-from-tangents
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: remember
marks: 2
exact: true
given_data: false
text: If $\tan A = {{ a }}$ and $\tan B = {{ b }}$, find $\tan(A + B)$.
given:
  a: {choices: [1/2, 1/3, 2/3, 1/4, 3/4, 1/5, 2/5, 3/5, 4/5, 1/6], symbol: tan(A)}
  b: {choices: [1/2, 1/3, 2/3, 1/4, 3/4, 1/5, 2/5, 1/7, 2/7, 3/7], symbol: tan(B)}
require: [a != b]
steps:
  - {say: The tangent of a sum, eq: t = (a + b)/(1 - a*b), symbol: tan(A + B), marks: 2}
mistakes:
  - {name: Wrong sign in the denominator, eq: t = (a + b)/(1 + a*b)}
examples:
  - {given: {a: 2/3, b: 1/4}, expect: {t: 11/10}}
