format: 1
id: derivative-of-an-inverse-tangent-by-splitting
subject: Basic Mathematics
topic: differentiation
bloom: apply
marks: 4
family: inverse-derivative
symbols: [x]
text: Find $\frac{dy}{dx}$ if $y = \tan^{-1}\left(\frac{ {{ s }}x }{1 - {{ p }}x^2}\right)$, where ${{ p }}x^2 < 1$.
given:
  a: {range: [2, 12], implied: true}
  b: {range: [1, 9], implied: true}
  s: {eq: a + b}
  p: {eq: a*b}
require: [a > b]
steps:
  - say: Write $y$ as a sum
    passage: >-
      Use $\tan^{-1}\frac{u + v}{1 - uv} = \tan^{-1} u + \tan^{-1} v$, with $u = {{ a }}x$ and $v = {{ b }}x$.
    assume: p*x^2 < 1
    lines:
      - y = atan(s*x/(1 - p*x^2))
      - {eq: atan(a*x) + atan(b*x), marks: 2}
  - {eq: 'dydx = diff(y, x)', marks: 2}
examples:
  - {given: {a: 4, b: 3}, expect: {dydx: 4/(1 + 16*x^2) + 3/(1 + 9*x^2)}}
