format: 1
id: identity-double-angle-to-a-tangent
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: understand
marks: 4
family: identity-double-angle
text: Without a calculator, prove that {{ claim }}.
given:
  P: {range: [4, 86], exclude: [15, 30, 45, 60, 75], unit: deg, hidden: true}
  Q: {eq: 2*P, unit: deg, hidden: true}
  claim: {claim: (1 - cos(Q) + sin(Q))/(1 + cos(Q) + sin(Q)) = tan(P)}
steps:
  - prove: claim
    lines:
      - eq: (2*sin(P)^2 + sin(Q))/(2*cos(P)^2 + sin(Q))
        why: '$1 - \cos 2A = 2\sin^2 A$, $1 + \cos 2A = 2\cos^2 A$'
        marks: 1.5
      - {eq: (2*sin(P)^2 + 2*sin(P)*cos(P))/(2*cos(P)^2 + 2*sin(P)*cos(P)), why: '$\sin 2A = 2\sin A\cos A$', marks: 1}
      - {eq: 2*sin(P)*(sin(P) + cos(P))/(2*cos(P)*(cos(P) + sin(P))), marks: 1}
      - sin(P)/cos(P)
      - {eq: tan(P), marks: 0.5}
