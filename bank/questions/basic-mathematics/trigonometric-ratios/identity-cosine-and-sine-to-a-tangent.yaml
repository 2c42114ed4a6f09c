format: 1
id: identity-cosine-and-sine-to-a-tangent
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: apply
marks: 4
family: identity-tangent-of-a-sum
text: Without a calculator, prove that {{ claim }}.
given:
  P: {range: [2, 88], exclude: [15, 30, 45, 60, 75], unit: deg, hidden: true}
  Q: {eq: 45 deg + P, unit: deg, hidden: true}
  claim: {claim: (cos(P) + sin(P))/(cos(P) - sin(P)) = tan(Q)}
steps:
  - prove: claim
    lines:
      - {eq: (1 + sin(P)/cos(P))/(1 - sin(P)/cos(P)), why: 'dividing above and below by the cosine', marks: 1}
      - {eq: (1 + tan(P))/(1 - tan(P)), marks: 1}
      - {eq: (tan(45 deg) + tan(P))/(1 - tan(45 deg)*tan(P)), why: '$\tan 45° = 1$', marks: 1}
      - {eq: tan(45 deg + P), why: the tangent of a sum}
      - {eq: tan(Q), marks: 1}
