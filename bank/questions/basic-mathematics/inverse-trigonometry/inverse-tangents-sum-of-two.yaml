format: 1
id: inverse-tangents-sum-of-two
subject: Basic Mathematics
topic: inverse-trigonometry
bloom: understand
marks: 2
family: inverse-tangent-sum
exact: true
text: Prove that {{ claim }}.
given:
  m: {range: [2, 9], hidden: true}
  n: {range: [3, 13], hidden: true}
  p: {eq: 1/m, hidden: true}
  q: {eq: 1/n, hidden: true}
  above: {eq: p + q, hidden: true}
  below: {eq: 1 - p*q, hidden: true}
  r: {eq: above/below, hidden: true}
  claim: {claim: atan(p) + atan(q) = atan(r)}
require: [m < n]
steps:
  - prove: claim
    lines:
      - {eq: atan((p + q)/(1 - p*q)), why: 'the sum of two inverse tangents, with $xy < 1$', marks: 1}
      - atan(above/below)
      - {eq: atan(r), marks: 1}
