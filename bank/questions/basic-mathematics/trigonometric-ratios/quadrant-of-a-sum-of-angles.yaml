format: 1
id: quadrant-of-a-sum-of-angles
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: apply
marks: 6
family: compound-angle-in-quadrants
exact: true
given_data: false
text: >-
  $A$ is acute with $\cos A = {{ cA }}$, and $B$ is obtuse with $\sin B = {{ sB }}$. Find $\sin(A + B)$ and
  $\cos(A + B)$, and hence the quadrant in which $A + B$ lies.
given:
  cA: {choices: [3/5, 4/5, 5/13, 12/13, 8/17, 15/17, 7/25, 24/25, 20/29], symbol: cos(A)}
  sB: {choices: [3/5, 4/5, 5/13, 12/13, 8/17, 15/17, 7/25, 24/25, 21/29], symbol: sin(B)}
require: [cA != sB, cA^2 + sB^2 != 1]
steps:
  - {say: The sine of an acute angle is positive, eq: sA = sqrt(1 - cA^2), symbol: sin(A), marks: 1}
  - {say: The cosine of an obtuse angle is negative, eq: cB = -sqrt(1 - sB^2), symbol: cos(B), marks: 1}
  - {say: The sine of the sum, eq: s = sA*cB + cA*sB, symbol: sin(A + B), marks: 1.5}
  - {say: The cosine of the sum, eq: c = cA*cB - sA*sB, symbol: cos(A + B), marks: 1.5}
  - say: The cosine is negative, so the sign of the sine decides the quadrant
    check: s > 0
    verdicts: [second quadrant, third quadrant]
    verdict: quadrant
    marks: 1
answers: [s, c, quadrant]
mistakes:
  - {name: Took cos B as positive, eq: cB = -cB}
examples:
  - {given: {cA: 3/5, sB: 5/13}, expect: {s: -33/65, c: -56/65, quadrant: third quadrant}}
