marks: 4
exact: true
symbols: [x]
text: Find the tangent and the normal to the curve $y = {{ y }}$ where $x = {{ x1 }}$.
given:
  a: {range: [1, 4], hidden: true}
  b: {range: [-6, 6], hidden: true}
  c: {range: [-6, 6], hidden: true}
  y: a*x^2 + b*x + c
  x1: {range: [-3, 3]}
require: [m != 0]
steps:
  - {say: The point, eq: "y1 = y.subs(x, x1)", marks: 0.5}
  - {say: The slope, eq: "m = diff(y, x).subs(x, x1)", marks: 1.5}
  - {say: The tangent, eq: "tangent = line((x1, y1), m)", marks: 1}
  - {say: The normal, eq: "normal = line((x1, y1), -1/m)", marks: 1}
answers: [tangent, normal]
examples:
  - {given: {y: 2*x^2 - x + 1, x1: 1}, expect: {tangent: y = 3*x - 1, normal: x + 3*y - 7 = 0}}
