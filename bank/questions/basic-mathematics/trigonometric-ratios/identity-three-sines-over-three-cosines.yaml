format: 1
id: identity-three-sines-over-three-cosines
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: understand
marks: 4
family: identity-by-factorization
symbols: [theta]
text: Prove that {{ claim }}.
given:
  d: {range: [1, 4], hidden: true}
  a: {range: [1, 7], hidden: true}
  k: {range: [1, 3], hidden: true}
  b: {eq: a + d, hidden: true}
  c: {eq: a + 2*d, hidden: true}
  claim:
    claim: (sin(a*theta) + k*sin(b*theta) + sin(c*theta))/(cos(a*theta) + k*cos(b*theta) + cos(c*theta)) = tan(b*theta)
steps:
  - prove: claim
    lines:
      - eq: (sin(c*theta) + sin(a*theta) + k*sin(b*theta))/(cos(c*theta) + cos(a*theta) + k*cos(b*theta))
        why: pairing the first and last terms
        marks: 0.5
      - eq: (2*sin(b*theta)*cos(d*theta) + k*sin(b*theta))/(2*cos(b*theta)*cos(d*theta) + k*cos(b*theta))
        why: the factorization formulae
        marks: 2
      - {eq: sin(b*theta)*(2*cos(d*theta) + k)/(cos(b*theta)*(2*cos(d*theta) + k)), marks: 1}
      - sin(b*theta)/cos(b*theta)
      - {eq: tan(b*theta), marks: 0.5}
