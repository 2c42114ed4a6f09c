format: 1
id: identity-three-cosines-add-to-zero
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: apply
marks: 4
text: Without a calculator, prove that {{ claim }}.
given:
  P: {range: [2, 88], exclude: [15, 30, 45, 60, 75], unit: deg, hidden: true}
  Q: {eq: 120 deg - P, unit: deg, hidden: true}
  R: {eq: 120 deg + P, unit: deg, hidden: true}
  claim: {claim: cos(P) + cos(Q) + cos(R) = 0}
steps:
  - prove: claim
    lines:
      - {eq: cos(P) + 2*cos((R + Q)/2)*cos((R - Q)/2), why: the factorization formula, marks: 1.5}
      - {eq: cos(P) + 2*cos(120 deg)*cos(P), marks: 0.5}
      - {eq: cos(P) - 2*cos(60 deg)*cos(P), why: '$\cos(180° - A) = -\cos A$', marks: 1}
      - {eq: cos(P) - cos(P), why: '$\cos 60° = \frac{1}{2}$'}
      - {eq: '0', marks: 1}
