format: 1
id: identity-sines-of-doubled-triangle-angles
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: apply
marks: 6
text: >-
  The angles of a triangle are {{ P }}, {{ Q }} and {{ R }}. Without a calculator, prove that {{ claim }}.
given_data: false
given:
  P: {range: [62, 84], step: 2, unit: deg}
  Q: {range: [35, 57], step: 2, exclude: 45, unit: deg}
  R: {eq: 180 deg - P - Q, unit: deg}
  P2: {eq: 2*P, unit: deg, hidden: true}
  Q2: {eq: 2*Q, unit: deg, hidden: true}
  R2: {eq: 2*R, unit: deg, hidden: true}
  S: {eq: P + Q, unit: deg, hidden: true}
  D: {eq: P - Q, unit: deg, hidden: true}
  claim: {claim: sin(P2) + sin(Q2) + sin(R2) = 4*sin(P)*sin(Q)*sin(R)}
require: [R != Q, R != 45 deg]
steps:
  - prove: claim
    lines:
      - {eq: 2*sin(S)*cos(D) + sin(R2), why: the sum of two sines as a product, marks: 1}
      - {eq: 2*sin(S)*cos(D) + 2*sin(R)*cos(R), why: '$\sin 2A = 2\sin A\cos A$', marks: 1}
      - {eq: 2*sin(R)*(cos(D) + cos(R)), why: '$\sin(180° - A) = \sin A$', marks: 1}
      - {eq: 2*sin(R)*(cos(D) - cos(S)), why: '$\cos(180° - A) = -\cos A$', marks: 1}
      - {eq: 2*sin(R)*2*sin((D + S)/2)*sin((S - D)/2), why: the difference of two cosines as a product, marks: 1}
      - {eq: 4*sin(P)*sin(Q)*sin(R), marks: 1}
