marks: 2
exact: true
text: Find the equation of the line through $({{ x1 }}, {{ y1 }})$ and $({{ x2 }}, {{ y2 }})$.
given:
  x1: {range: [-6, 6]}
  y1: {range: [-6, 6]}
  x2: {range: [-6, 6]}
  y2: {range: [-6, 6]}
steps:
  - {eq: "L = line((x1, y1), (x2, y2))", by: straight line, marks: 2}
examples:
  - {given: {x1: 3, y1: 4, x2: -1, y2: 6}, expect: {L: x + 2*y - 11 = 0}}
  - {given: {x1: 3, y1: 4, x2: 3, y2: 6}, expect: {L: x = 3}}
