# Fewer than 60 variants: only these angles within two turns are 45° more than a standard angle.
format: 1
id: compound-angle-surd-value
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: understand
marks: 2
exact: true
text: Without a calculator, find the exact value of $\cos {{ P }}$.
given_data: false
given:
  Q: {choices: [30, 60, 120, 150, 210, 240, 300, 330], unit: deg, hidden: true}
  P: {eq: Q + 45 deg, unit: deg}
  c: {eq: cos(Q), hidden: true}
  s: {eq: sin(Q), hidden: true}
  value: {eq: cos(P), hidden: true}
steps:
  - lines:
      - cos(P)
      - cos(Q + 45 deg)
      - {eq: cos(Q)*cos(45 deg) - sin(Q)*sin(45 deg), why: the cosine of a sum, marks: 1}
      - c*(1/sqrt(2)) - s*(1/sqrt(2))
      - {eq: value, marks: 1}
    result: S
    symbol: none
examples:
  - {given: {Q: 60}, expect: {S: (sqrt(2) - sqrt(6))/4}}
