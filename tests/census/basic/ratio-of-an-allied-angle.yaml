marks: 2
exact: true
text: Without a calculator, find $\cos {{ A }} + \sin {{ B }}$.
given:
  A: {choices: [120, 135, 150], unit: deg}
  B: {choices: [210, 225, 240], unit: deg}
steps:
  - say: The cosine is negative in the second quadrant
    eq: u = -cos(180° - A)
    symbol: cos(A)
    marks: 0.5
  - say: The sine is negative in the third
    eq: v = -sin(B - 180°)
    symbol: sin(B)
    marks: 0.5
  - {eq: s = u + v, symbol: cos(A) + sin(B), marks: 1}
examples:
  - {given: {A: 150, B: 210}, expect: {s: -(sqrt(3) + 1)/2}}
