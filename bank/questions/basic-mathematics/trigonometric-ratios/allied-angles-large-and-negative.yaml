format: 1
id: allied-angles-large-and-negative
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: understand
marks: 4
family: allied-angles
exact: true
text: Without a calculator, evaluate $\sin {{ P }}\cos(-{{ Q }}) + \cos {{ R }}\sin(-{{ T }})$.
given_data: false
given:
  p: {choices: [30, 60], unit: deg, hidden: true}
  q: {choices: [30, 60], unit: deg, hidden: true}
  r: {choices: [30, 60], unit: deg, hidden: true}
  t: {choices: [30, 60], unit: deg, hidden: true}
  turns: {choices: [360, 720], unit: deg, hidden: true}
  third: {choices: [180, 540], unit: deg, hidden: true}
  fourth: {choices: [360, 720], unit: deg, hidden: true}
  P: {eq: turns + p, unit: deg}
  Q: {eq: 180 deg - q, unit: deg}
  R: {eq: third + r, unit: deg}
  T: {eq: fourth - t, unit: deg}
  u1: {eq: sin(p), hidden: true}
  u2: {eq: cos(q), hidden: true}
  u3: {eq: cos(r), hidden: true}
  u4: {eq: sin(t), hidden: true}
  value: {eq: -u1*u2 - u3*u4, hidden: true}
steps:
  - lines:
      - sin(P)*cos(-Q) + cos(R)*sin(-T)
      - {eq: sin(P)*cos(Q) - cos(R)*sin(T), why: '$\cos(-A) = \cos A$, $\sin(-A) = -\sin A$', marks: 1}
      - {eq: sin(turns + p)*cos(180 deg - q) - cos(third + r)*sin(fourth - t), marks: 1}
      - {eq: -sin(p)*cos(q) - cos(r)*sin(t), why: 'quadrants I, II, III and IV in turn', marks: 1}
      - -u1*u2 - u3*u4
      - {eq: value, marks: 1}
    result: S
    symbol: none
examples:
  - {given: {p: 60, q: 30, r: 60, t: 30, turns: 360, third: 180, fourth: 360}, expect: {S: -1}}
