format: 1
id: cosine-of-a-difference-in-quadrants
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: understand
marks: 4
family: compound-angle-in-quadrants
exact: true
given_data: false
text: >-
  $A$ lies in the second quadrant with $\sin A = {{ sA }}$, and $B$ lies in the third quadrant with
  $\cos B = {{ cB }}$. Find $\cos(A - B)$.
given:
  sA: {choices: [3/5, 4/5, 5/13, 12/13, 8/17, 15/17, 7/25, 24/25, 20/29], symbol: sin(A)}
  cB: {choices: [-3/5, -4/5, -5/13, -12/13, -8/17, -15/17, -7/25, -24/25, -21/29], symbol: cos(B)}
require: [sA != -cB, sA^2 + cB^2 != 1]
steps:
  - {say: In the second quadrant the cosine is negative, eq: cA = -sqrt(1 - sA^2), symbol: cos(A), marks: 1}
  - {say: In the third quadrant the sine is negative, eq: sB = -sqrt(1 - cB^2), symbol: sin(B), marks: 1}
  - {say: The cosine of a difference, eq: c = cA*cB + sA*sB, symbol: cos(A - B), marks: 2}
mistakes:
  - {name: Took cos A as positive, eq: cA = -cA}
  - {name: Took sin B as positive, eq: sB = -sB}
examples:
  - {given: {sA: 3/5, cB: -5/13}, expect: {cA: -4/5, sB: -12/13, c: -16/65}}
