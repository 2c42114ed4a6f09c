marks: 4
symbols: [A, B, C]
text: Prove that {{ claim }}.
given:
  n: {range: [1, 3], hidden: true}
  claim:
    claim: tan(n*A) + tan(n*B) + tan(n*C) = tan(n*A)*tan(n*B)*tan(n*C)
    where: A + B + C = pi
steps:
  - prove: claim
    lines:
      - {eq: tan(n*A + n*B) = tan(n*pi - n*C), marks: 1}
      - {eq: (tan(n*A) + tan(n*B))/(1 - tan(n*A)*tan(n*B)) = -tan(n*C), why: the tangent of a sum, marks: 2}
      - {eq: tan(n*A) + tan(n*B) = -tan(n*C) + tan(n*A)*tan(n*B)*tan(n*C), marks: 1}
