format: 1
id: inverse-tangents-with-a-double
subject: Basic Mathematics
topic: inverse-trigonometry
bloom: understand
marks: 4
family: inverse-tangent-sum
exact: true
text: Prove that {{ claim }}.
given:
  p: {choices: [1/2, 1/3, 1/4, 1/5, 2/3, 2/5, 3/4, 3/5], hidden: true}
  q: {choices: [1/3, 1/4, 1/5, 1/6, 1/7, 1/8, 1/9, 2/7, 2/9], hidden: true}
  s: {eq: 2*p/(1 - p^2), hidden: true}
  r: {eq: (s - q)/(1 + s*q), hidden: true}
  claim: {claim: 2*atan(p) - atan(q) = atan(r)}
require: [p != q]
steps:
  - prove: claim
    lines:
      - {eq: atan(2*p/(1 - p^2)) - atan(q), why: '$2\tan^{-1} x = \tan^{-1}\frac{2x}{1 - x^2}$', marks: 1}
      - {eq: atan(s) - atan(q), marks: 1}
      - {eq: atan((s - q)/(1 + s*q)), why: '$\tan^{-1} x - \tan^{-1} y = \tan^{-1}\frac{x - y}{1 + xy}$', marks: 1}
      - {eq: atan(r), marks: 1}
