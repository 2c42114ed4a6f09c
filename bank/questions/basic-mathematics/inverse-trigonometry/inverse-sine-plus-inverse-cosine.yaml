format: 1
id: inverse-sine-plus-inverse-cosine
subject: Basic Mathematics
topic: inverse-trigonometry
bloom: apply
marks: 4
family: inverse-sine-and-cosine
exact: true
given_data: false
text: >-
  Prove that $\sin^{-1}\left({{ sA }}\right) + \cos^{-1}\left({{ cB }}\right) = \cos^{-1}\left({{ r }}\right)$.
given:
  sA: {choices: [3/5, 4/5, 5/13, 12/13, 8/17, 15/17, 7/25, 24/25, 20/29], symbol: sin(A)}
  cB: {choices: [3/5, 4/5, 5/13, 12/13, 8/17, 15/17, 7/25, 24/25, 21/29], symbol: cos(B)}
  r: {eq: sqrt(1 - sA^2)*cB - sA*sqrt(1 - cB^2)}
require: [sA != cB, sA^2 + cB^2 != 1]
steps:
  - passage: Let $A = \sin^{-1}\left({{ sA }}\right)$ and $B = \cos^{-1}\left({{ cB }}\right)$. Both are acute.
    eq: cA = sqrt(1 - sA^2)
    symbol: cos(A)
    marks: 1
  - {eq: sB = sqrt(1 - cB^2), symbol: sin(B), marks: 1}
  - {say: The cosine of the sum, eq: c = cA*cB - sA*sB, symbol: cos(A + B), marks: 1.5}
  - passage: $A + B$ lies between $0$ and $\pi$, so it is the principal value of $\cos^{-1}\left({{ c }}\right)$.
    lines: [asin(sA) + acos(cB) = acos(c)]
    marks: 0.5
examples:
  - {given: {sA: 3/5, cB: 12/13}, expect: {c: 33/65}}
