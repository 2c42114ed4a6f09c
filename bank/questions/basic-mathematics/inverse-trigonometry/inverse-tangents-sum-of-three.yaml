format: 1
id: inverse-tangents-sum-of-three
subject: Basic Mathematics
topic: inverse-trigonometry
bloom: apply
marks: 4
family: inverse-tangent-sum
exact: true
text: Prove that {{ claim }}.
given:
  p: {choices: [1/2, 1/3, 1/4, 1/5, 1/6, 2/5, 2/7, 2/9, 3/8], hidden: true}
  q: {choices: [1/4, 1/5, 1/6, 1/7, 1/8, 1/9, 1/10, 1/11, 1/12], hidden: true}
  s: {eq: (p + q)/(1 - p*q), hidden: true}
  r: {eq: (1 - s)/(1 + s), hidden: true}
  above: {eq: s + r, hidden: true}
  below: {eq: 1 - s*r, hidden: true}
  claim: {claim: atan(p) + atan(q) + atan(r) = pi/4}
require: [p > q]
steps:
  - passage: If $x$ and $y$ are positive and $xy < 1$, then $\tan^{-1} x + \tan^{-1} y = \tan^{-1}\frac{x + y}{1 - xy}$.
    prove: claim
    lines:
      - {eq: atan((p + q)/(1 - p*q)) + atan(r), marks: 1}
      - {eq: atan(s) + atan(r), marks: 1}
      - {eq: atan((s + r)/(1 - s*r)), marks: 1}
      - atan(above/below)
      - {eq: atan(1), marks: 1}
