marks: 4
exact: true
text: Prove that {{ claim }}.
given:
  n: {range: [2, 9], hidden: true}
  p: {eq: 1/n, hidden: true}
  q: {eq: (n - 1)/(n + 1), hidden: true}
  above: {eq: p + q, hidden: true}
  below: {eq: 1 - p*q, hidden: true}
  claim: {claim: atan(p) + atan(q) = pi/4}
steps:
  - prove: claim
    lines:
      - eq: atan((p + q)/(1 - p*q))
        why: '$\tan^{-1} x + \tan^{-1} y = \tan^{-1}\frac{x + y}{1 - xy}$, as $xy < 1$'
        marks: 2
      - {eq: atan(above/below), marks: 1}
      - {eq: atan(1), marks: 1}
