format: 1
id: identity-product-of-three-cosines
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: apply
marks: 4
text: Without a calculator, prove that {{ claim }}.
given:
  P: {range: [2, 28], exclude: 15, unit: deg, hidden: true}
  k: {range: [1, 3], hidden: true}
  K: {eq: 4*k, hidden: true}
  H: {eq: 2*k, hidden: true}
  Q: {eq: 60 deg - P, unit: deg, hidden: true}
  R: {eq: 60 deg + P, unit: deg, hidden: true}
  P2: {eq: 2*P, unit: deg, hidden: true}
  P3: {eq: 3*P, unit: deg, hidden: true}
  claim: {claim: K*cos(P)*cos(Q)*cos(R) = k*cos(P3)}
steps:
  - prove: claim
    lines:
      - {eq: H*cos(P)*(cos(120 deg) + cos(P2)), why: '$2\cos A\cos B = \cos(A + B) + \cos(A - B)$', marks: 1.5}
      - {eq: -k*cos(P) + H*cos(P2)*cos(P), why: '$\cos 120° = -\frac{1}{2}$', marks: 1}
      - {eq: -k*cos(P) + k*cos(P3) + k*cos(P), why: the same formula again, marks: 1}
      - {eq: k*cos(P3), marks: 0.5}
