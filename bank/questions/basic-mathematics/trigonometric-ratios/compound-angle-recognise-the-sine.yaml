format: 1
id: compound-angle-recognise-the-sine
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: remember
marks: 2
exact: true
text: Without a calculator, find the value of $\sin {{ P }}\cos {{ Q }} - \cos {{ P }}\sin {{ Q }}$.
given_data: false
given:
  D: {choices: [30, 45, 60], unit: deg, hidden: true}
  Q: {range: [7, 29], exclude: 15, unit: deg}
  P: {eq: Q + D, unit: deg}
  value: {eq: sin(D), hidden: true}
steps:
  - lines:
      - sin(P)*cos(Q) - cos(P)*sin(Q)
      - {eq: sin(P - Q), why: '$\sin A\cos B - \cos A\sin B = \sin(A - B)$', marks: 1}
      - sin(D)
      - {eq: value, marks: 1}
    result: S
    symbol: none
examples:
  - {given: {D: 60, Q: 11}, expect: {S: sqrt(3)/2}}
