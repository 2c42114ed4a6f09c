format: 1
id: tangent-of-inverse-sine-and-cosine
subject: Basic Mathematics
topic: inverse-trigonometry
bloom: apply
marks: 6
family: inverse-sine-and-cosine
exact: true
given_data: false
text: Evaluate $\tan\left[\sin^{-1}\left({{ sA }}\right) - \cos^{-1}\left({{ cB }}\right)\right]$ as a fraction.
given:
  sA: {choices: [3/5, 4/5, 5/13, 12/13, 8/17, 15/17, 7/25, 24/25, 20/29], symbol: sin(A)}
  cB: {choices: [3/5, 4/5, 5/13, 12/13, 8/17, 15/17, 7/25, 24/25, 21/29], symbol: cos(B)}
require: [sA != cB, sA^2 + cB^2 != 1]
steps:
  - passage: Let $A = \sin^{-1}\left({{ sA }}\right)$ and $B = \cos^{-1}\left({{ cB }}\right)$. Both are acute.
    eq: [cA = sqrt(1 - sA^2), sB = sqrt(1 - cB^2)]
    symbol: {cA: cos(A), sB: sin(B)}
    marks: 2
  - {say: The tangents, eq: [tA = sA/cA, tB = sB/cB], symbol: {tA: tan(A), tB: tan(B)}, marks: 2}
  - {say: The tangent of the difference, eq: t = (tA - tB)/(1 + tA*tB), symbol: tan(A - B), plausible: [-10, 10], marks: 2}
examples:
  - {given: {sA: 4/5, cB: 12/13}, expect: {t: 33/56}}
