format: 1
id: perpendicular-lines-missing-coefficient
subject: Basic Mathematics
topic: straight-line
bloom: understand
marks: 2
exact: true
given_data: false
symbols: [k]
text: Find $k$ if the lines ${{ a }}x + {{ b }}y = {{ c }}$ and $kx + {{ q }}y = {{ r }}$ are perpendicular.
given:
  a: {range: [2, 5]}
  b: {range: [-7, 7], exclude: [-1, 0, 1]}
  c: {range: [1, 9]}
  n: {range: [1, 3], hidden: true}
  q: {eq: n*a}
  r: {range: [1, 9]}
  m1: {eq: -a/b, hidden: true}
  root: {eq: -n*b, hidden: true}
require: ['gcd(a, b) == 1']
steps:
  - passage: The slope of $ax + by = c$ is $-\frac{a}{b}$, and the slopes of perpendicular lines have $m_1 m_2 = -1$.
    lines:
      - {eq: m1*(-k/q) = -1, marks: 1}
      - {eq: k = root, marks: 1}
    result: k
examples:
  - {given: {a: 2, b: -3, c: 1, n: 2, r: 5}, expect: {k: 6}}
