format: 1
id: acute-angle-between-lines
subject: Basic Mathematics
topic: straight-line
bloom: understand
marks: 4
exact: true
given_data: false
text: >-
  Find the acute angle between the lines ${{ a1 }}x + {{ b1 }}y + {{ c1 }} = 0$ and
  ${{ a2 }}x + {{ b2 }}y + {{ c2 }} = 0$, in degrees.
given:
  a1: {range: [1, 5]}
  b1: {range: [-4, -1]}
  c1: {range: [-9, 9], exclude: 0}
  a2: {range: [1, 5]}
  b2: {range: [1, 4]}
  c2: {range: [-9, 9], exclude: 0}
require: ['gcd(a1, b1)*gcd(a2, b2) == 1', a1*a2 + b1*b2 != 0, t <= 8]
steps:
  - {say: The slopes, eq: [m1 = -a1/b1, m2 = -a2/b2], marks: 1}
  - {say: The tangent $t$ of the acute angle, eq: t = abs((m1 - m2)/(1 + m1*m2)), marks: 2}
  - {say: The angle, eq: theta = atan(t), unit: deg, marks: 1}
examples:
  - {given: {a1: 3, b1: -2, c1: 1, a2: 1, b2: 2, c2: 5}, expect: {t: 8, theta: 82.87}}
