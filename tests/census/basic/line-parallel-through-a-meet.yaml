marks: 4
exact: true
text: >
  Find the equation of the line that is parallel to ${{ a }}x - {{ b }}y = {{ c }}$ and passes through the point where
  ${{ p }}x + {{ q }}y = {{ r }}$ meets $x + y = {{ s }}$.
given:
  h: {range: [-6, 6], exclude: 0, hidden: true}
  k: {range: [-6, 6], exclude: 0, hidden: true}
  a: {choices: [2, 3, 4, 5]}
  b: {choices: [7, 11]}
  c: {range: [1, 9]}
  p: {choices: [4, 5, 7]}
  q: {choices: [2, 3]}
  r: {eq: p*h + q*k}
  s: {eq: h + k}
require: [a*h - b*k != c]
steps:
  - say: Where the two lines meet
    eq: [x1 + y1 = s, p*x1 + q*y1 = r]
    find: [x1, y1]
    marks: 1.5
  - eq: P = point(x1, y1)
  - say: Parallel lines have the same slope
    eq: m = a/b
    marks: 1
  - say: The line through that point
    eq: L = line(P, m)
    marks: 1.5
answers: [P, L]
examples:
  - given: {a: 5, b: 7, c: 3, p: 4, q: 3, r: 8, s: 1}
    expect: {P: "(5, -4)", L: 5*x - 7*y - 53 = 0}
