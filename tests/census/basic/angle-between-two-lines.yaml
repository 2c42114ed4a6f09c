marks: 4
exact: true
text: Find the acute angle between the lines ${{ a }}x - y + {{ c }} = 0$ and ${{ p }}x + {{ q }}y = {{ r }}$.
given:
  a: {range: [2, 5]}
  c: {range: [1, 9]}
  p: {range: [1, 5]}
  q: {range: [-3, 3], exclude: 0}
  r: {range: [1, 9]}
require: [a*p != q, a*q != -p]
steps:
  - {say: The slopes, eq: [m1 = a, m2 = -p/q], marks: 2}
  - {say: The angle, eq: theta = atan(abs((m1 - m2)/(1 + m1*m2))), unit: deg, marks: 2}
examples:
  - {given: {a: 3, c: 4, p: 2, q: 1, r: 3}, expect: {theta: 45}}
