marks: 4
exact: true
text: >
  $A$ and $B$ are obtuse angles, with $\sin A = \frac{ {{ a }} }{ {{ c }} }$ and
  $\cos B = -\frac{ {{ p }} }{ {{ r }} }$. Find $\sin(A + B)$.
given:
  a: {choices: [5, 12, 8, 15, 7, 24]}
  c: {by: a, values: {5: 13, 12: 13, 8: 17, 15: 17, 7: 25, 24: 25}}
  p: {choices: [3, 4, 20, 21]}
  r: {by: p, values: {3: 5, 4: 5, 20: 29, 21: 29}}
steps:
  - say: In the second quadrant the cosine is negative
    eq: cosA = -sqrt(1 - (a/c)^2)
    symbol: cos(A)
    marks: 1
  - say: and the sine is positive
    eq: sinB = sqrt(1 - (p/r)^2)
    symbol: sin(B)
    marks: 1
  - say: The compound angle
    eq: s = (a/c)*(-p/r) + cosA*sinB
    symbol: sin(A + B)
    marks: 2
examples:
  - {given: {a: 5, p: 4}, expect: {s: -56/65}}
