format: 1
id: perpendicular-through-an-intersection
subject: Basic Mathematics
topic: straight-line
bloom: apply
marks: 6
family: line-through-an-intersection
exact: true
given_data: false
symbols: [x, y]
text: >-
  The lines $x + {{ u }}y = {{ v }}$ and ${{ p }}x + {{ q }}y = {{ r }}$ meet at $P$. Find the equation of the line
  through $P$ that is perpendicular to ${{ a }}x + {{ b }}y + {{ c }} = 0$, and the distance of $P$ from
  ${{ a }}x + {{ b }}y + {{ c }} = 0$.
given:
  h: {range: [-4, 4], exclude: 0, hidden: true}
  k: {range: [-4, 4], exclude: 0, hidden: true}
  u: {range: [-3, -1]}
  p: {range: [2, 5]}
  q: {range: [1, 3]}
  v: {eq: h + u*k}
  r: {eq: p*h + q*k}
  a: {choices: [3, 4]}
  side: {choices: [-1, 1], hidden: true}
  b: {eq: side*(7 - a)}
  c: {range: [-9, 9], exclude: 0}
  rest: {eq: r - p*v, hidden: true}
require: ['gcd(p, q) == 1', v*r != 0, a*h + b*k + c != 0, a*p + b*q != 0]
steps:
  - say: The point $P(x_1, y_1)$
    passage: The first equation gives $x = {{ v }} - {{ u }}y$. Put this in the second.
    lines:
      - p*(v - u*y) + q*y = r
      - (q - p*u)*y = rest
      - y = k
    result: y1
    marks: 1.5
  - {lines: [x1 = v - u*y1, h], so: 'So $P$ is $({{ x1 }}, {{ y1 }})$.', marks: 0.5}
  - {say: 'The slope of the third line, and of a perpendicular', eq: [m1 = -a/b, m = -1/m1], marks: 1}
  - {say: The slope-point form, eq: 'L = line((x1, y1), m)', symbol: none, marks: 1.5}
  - {say: The distance, eq: d = abs(a*x1 + b*y1 + c)/sqrt(a^2 + b^2), marks: 1.5}
answers: [L, d]
examples:
  - {given: {h: 3, k: 1, u: -1, p: 2, q: 3, a: 3, side: 1, c: 2}, expect: {L: 4*x - 3*y - 9 = 0, d: 3}}
