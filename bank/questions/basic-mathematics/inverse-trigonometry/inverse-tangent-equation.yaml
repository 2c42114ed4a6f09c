format: 1
id: inverse-tangent-equation
subject: Basic Mathematics
topic: inverse-trigonometry
bloom: apply
marks: 4
exact: true
symbols: [x]
text: Solve $\tan^{-1}({{ k }}x) + \tan^{-1}\left({{ p }}\right) = \frac{\pi}{4}$.
given:
  k: {range: [2, 6]}
  p: {choices: [1/2, 1/3, 2/3, 1/4, 3/4, 1/5, 2/5, 3/5, 1/6, 1/7, 2/7, 3/7, 5/7]}
  t: {eq: (1 - p)/(1 + p), hidden: true}
  root: {eq: t/k, hidden: true}
steps:
  - lines:
      - atan(k*x) + atan(p) = pi/4
      - {eq: atan(k*x) = atan(1) - atan(p), why: '$\frac{\pi}{4} = \tan^{-1} 1$', marks: 1}
      - {eq: atan(k*x) = atan((1 - p)/(1 + p)), why: '$\tan^{-1} a - \tan^{-1} b = \tan^{-1}\frac{a - b}{1 + ab}$', marks: 1.5}
      - {eq: k*x = t, marks: 1}
      - {eq: x = root, marks: 0.5}
    result: x
examples:
  - {given: {k: 3, p: 1/4}, expect: {x: 1/5}}
