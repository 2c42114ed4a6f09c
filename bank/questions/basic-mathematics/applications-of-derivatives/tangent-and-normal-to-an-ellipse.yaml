format: 1
id: tangent-and-normal-to-an-ellipse
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: apply
marks: 6
family: tangent-and-normal
exact: true
symbols: [x, y]
text: >-
  Find the equations of the tangent and the normal to the ellipse ${{ a }}x^2 + {{ b }}y^2 = {{ c }}$ at the point
  $({{ x1 }}, {{ y1 }})$.
given:
  a: {range: [1, 5]}
  b: {range: [2, 5]}
  x1: {range: [-3, 3], exclude: 0}
  y1: {range: [-3, 3], exclude: 0}
  c: {eq: a*x1^2 + b*y1^2}
require: ['gcd(a, b) == 1', abs(a*x1) != abs(b*y1)]
steps:
  - {say: The slope of the tangent, eq: 'm = idiff(a*x^2 + b*y^2 = c, y, x).subs({x: x1, y: y1})', split: [1, 1, 0.5]}
  - {say: The tangent, eq: 'tangent = line((x1, y1), m)', marks: 1.5}
  - {say: The slope of the normal, eq: m_n = -1/m, marks: 0.5}
  - {say: The normal, eq: 'normal = line((x1, y1), m_n)', marks: 1.5}
answers: [tangent, normal]
examples:
  - {given: {a: 2, b: 3, x1: 2, y1: 1}, expect: {tangent: 4*x + 3*y - 11 = 0, normal: 3*x - 4*y - 2 = 0}}
