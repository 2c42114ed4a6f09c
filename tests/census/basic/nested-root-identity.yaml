marks: 4
symbols: [theta]
text: Prove that {{ claim }}.
given:
  n: {range: [1, 4], hidden: true}
  claim:
    claim: sqrt(2 + sqrt(2 + 2*cos(4*n*theta))) = 2*cos(n*theta)
    where: 0 < theta < pi/(4*n)
steps:
  - prove: claim
    lines:
      - {eq: sqrt(2 + sqrt(2*(1 + cos(4*n*theta)))), marks: 1}
      - {eq: sqrt(2 + sqrt(4*cos(2*n*theta)^2)), why: '$1 + \cos 2A = 2\cos^2 A$', marks: 1}
      - {eq: sqrt(2*(1 + cos(2*n*theta))), why: the cosine of an acute angle is positive, marks: 1}
      - sqrt(4*cos(n*theta)^2)
      - {eq: 2*cos(n*theta), marks: 1}
