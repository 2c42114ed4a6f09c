format: 1
id: allied-angles-sum-of-two-ratios
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: understand
marks: 2
family: allied-angles
exact: true
text: Without a calculator, evaluate ${{ a }}\sin {{ P }} + {{ b }}\tan {{ Q }}$.
given_data: false
given:
  a: {choices: [2, 4, 6, 8]}
  b: {range: [1, 5]}
  p: {choices: [30, 60], unit: deg, hidden: true}
  q: {choices: [45, 60], unit: deg, hidden: true}
  P: {eq: 180 deg + p, unit: deg}
  Q: {eq: 360 deg - q, unit: deg}
  u: {eq: sin(p), hidden: true}
  v: {eq: tan(q), hidden: true}
  value: {eq: -a*u - b*v, hidden: true}
steps:
  - lines:
      - a*sin(P) + b*tan(Q)
      - a*sin(180 deg + p) + b*tan(360 deg - q)
      - {eq: -a*sin(p) - b*tan(q), why: 'the sine is negative in quadrant III, and the tangent in IV', marks: 1}
      - -a*u - b*v
      - {eq: value, marks: 1}
    result: S
    symbol: none
examples:
  - {given: {a: 4, b: 3, p: 30, q: 60}, expect: {S: -2 - 3*sqrt(3)}}
