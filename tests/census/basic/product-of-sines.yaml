marks: 4
text: Prove that {{ claim }}.
given:
  A: {choices: [10, 15, 20], unit: deg, hidden: true}
  B: {eq: 60 deg - A, unit: deg, hidden: true}
  C: {eq: 60 deg + A, unit: deg, hidden: true}
  v: {by: A, values: {10: 1/8, 15: sqrt(2)/8, 20: sqrt(3)/8}, hidden: true}
  claim: {claim: sin(A)*sin(B)*sin(C) = v}
steps:
  - prove: claim
    lines:
      - {eq: sin(A)*sin(60 deg - A)*sin(60 deg + A), marks: 1}
      - {eq: sin(A)*(sin(60 deg)^2 - sin(A)^2), why: '$\sin(P - Q)\sin(P + Q) = \sin^2 P - \sin^2 Q$', marks: 1}
      - {eq: (3*sin(A) - 4*sin(A)^3)/4, marks: 1}
      - {eq: sin(3*A)/4, why: '$\sin 3P = 3\sin P - 4\sin^3 P$', marks: 1}
