format: 1
id: identity-tangents-of-a-sum
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: understand
marks: 4
family: identity-tangent-of-a-sum
symbols: [theta]
text: Prove that {{ claim }}.
given:
  a: {range: [2, 13], hidden: true}
  b: {range: [1, 8], hidden: true}
  c: {eq: a + b, hidden: true}
  claim: {claim: tan(c*theta) - tan(a*theta) - tan(b*theta) = tan(c*theta)*tan(a*theta)*tan(b*theta)}
require: [a > b]
steps:
  - prove: claim
    lines:
      - {eq: tan(c*theta) = tan(a*theta + b*theta), marks: 1}
      - eq: tan(c*theta) = (tan(a*theta) + tan(b*theta))/(1 - tan(a*theta)*tan(b*theta))
        why: the tangent of a sum
        marks: 1
      - {eq: tan(c*theta)*(1 - tan(a*theta)*tan(b*theta)) = tan(a*theta) + tan(b*theta), marks: 1}
      - {eq: tan(c*theta) - tan(c*theta)*tan(a*theta)*tan(b*theta) = tan(a*theta) + tan(b*theta), marks: 1}
