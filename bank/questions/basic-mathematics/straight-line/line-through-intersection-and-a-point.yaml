format: 1
id: line-through-intersection-and-a-point
subject: Basic Mathematics
topic: straight-line
bloom: apply
marks: 4
family: line-through-an-intersection
exact: true
given_data: false
symbols: [x, y]
text: >-
  The lines $x + {{ b }}y = {{ c }}$ and ${{ p }}x + {{ q }}y = {{ r }}$ meet at $P$. Find the equation of the line
  through $P$ and $({{ x2 }}, {{ y2 }})$.
given:
  h: {range: [-4, 4], exclude: 0, hidden: true}
  k: {range: [-4, 4], exclude: 0, hidden: true}
  b: {range: [1, 3]}
  p: {range: [2, 5]}
  q: {range: [-4, -1]}
  c: {eq: h + b*k}
  r: {eq: p*h + q*k}
  x2: {range: [-3, 6], exclude: 0}
  y2: {range: [-3, 6], exclude: 0}
  rest: {eq: r - p*c, hidden: true}
require: ['gcd(p, q) == 1', c*r != 0, x2 != h, y2 != k, x2 + b*y2 != c, p*x2 + q*y2 != r]
steps:
  - say: The point $P(x_1, y_1)$
    passage: The first equation gives $x = {{ c }} - {{ b }}y$. Put this in the second.
    lines:
      - p*(c - b*y) + q*y = r
      - (q - p*b)*y = rest
      - y = k
    result: y1
    marks: 1.5
  - {lines: [x1 = c - b*y1, h], so: 'So $P$ is $({{ x1 }}, {{ y1 }})$.', marks: 0.5}
  - {say: The two-point form, eq: 'L = line((x1, y1), (x2, y2))', symbol: none, marks: 2}
examples:
  - {given: {b: 2, c: 4, p: 3, q: -1, r: 5, h: 2, k: 1, x2: 5, y2: 3}, expect: {x1: 2, y1: 1, L: 2*x - 3*y - 1 = 0}}
