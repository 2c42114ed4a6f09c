marks: 2
exact: true
text: Find the area of the triangle with vertices $({{ x1 }}, {{ y1 }})$, $({{ x2 }}, {{ y2 }})$ and $({{ x3 }}, {{ y3 }})$.
given:
  x1: {range: [1, 5]}
  y1: {range: [2, 8]}
  x2: {range: [-4, 1]}
  y2: {range: [-3, 3]}
  x3: {range: [3, 7]}
  y3: {range: [-4, 1]}
require: [D != 0]
steps:
  - {eq: "D = Matrix([[x1, y1, 1], [x2, y2, 1], [x3, y3, 1]]).det()", marks: 1.5}
  - {eq: Area = abs(D)/2, marks: 0.5}
examples:
  - {given: {x1: 4, y1: 7, x2: 1, y2: 3, x3: 5, y3: 1}, expect: {D: 22, Area: 11}}
