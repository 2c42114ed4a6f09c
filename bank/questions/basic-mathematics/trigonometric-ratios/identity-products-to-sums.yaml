format: 1
id: identity-products-to-sums
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: apply
marks: 4
family: identity-by-factorization
symbols: [theta]
text: Prove that {{ claim }}.
given:
  b: {range: [1, 4], hidden: true}
  d: {range: [2, 7], hidden: true}
  c: {range: [3, 11], hidden: true}
  a: {eq: c + d - b, hidden: true}
  claim:
    claim: >-
      (sin(a*theta)*cos(b*theta) - sin(c*theta)*cos(d*theta))/(cos(a*theta)*cos(b*theta) - cos(c*theta)*cos(d*theta))
      = -cot((c - b)*theta)
require: [b < d, d < c]
steps:
  - prove: claim
    lines:
      - eq: >-
          (2*sin(a*theta)*cos(b*theta) - 2*sin(c*theta)*cos(d*theta))
          /(2*cos(a*theta)*cos(b*theta) - 2*cos(c*theta)*cos(d*theta))
        marks: 0.5
      - eq: >-
          (sin((a + b)*theta) + sin((a - b)*theta) - sin((c + d)*theta) - sin((c - d)*theta))
          /(cos((a + b)*theta) + cos((a - b)*theta) - cos((c + d)*theta) - cos((c - d)*theta))
        why: products as sums
        marks: 1.5
      - {eq: (sin((a - b)*theta) - sin((c - d)*theta))/(cos((a - b)*theta) - cos((c - d)*theta)), marks: 0.5}
      - eq: 2*cos((c - b)*theta)*sin((d - b)*theta)/(-2*sin((c - b)*theta)*sin((d - b)*theta))
        why: differences as products
        marks: 1
      - {eq: -cot((c - b)*theta), marks: 0.5}
