format: 1
id: tangent-and-normal-to-a-parabola
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: understand
marks: 4
family: tangent-and-normal
exact: true
symbols: [x]
text: Find the equations of the tangent and the normal to the curve $y = {{ y }}$ at the point $({{ x1 }}, {{ y1 }})$.
given:
  a: {range: [1, 3], hidden: true}
  b: {range: [-6, 6], exclude: 0, hidden: true}
  c: {range: [-6, 6], exclude: 0, hidden: true}
  y: a*x^2 + b*x + c
  x1: {range: [-2, 3], exclude: 0}
  y1: {eq: a*x1^2 + b*x1 + c}
require: [2 <= abs(2*a*x1 + b) <= 9, 0 < abs(y1) <= 12]
steps:
  - {say: The slope of the tangent, eq: 'm = at(diff(y, x), x, x1)', marks: 1.5}
  - {say: The tangent, eq: 'tangent = line((x1, y1), m)', marks: 1}
  - {say: The slope of the normal, eq: m_n = -1/m, marks: 0.5}
  - {say: The normal, eq: 'normal = line((x1, y1), m_n)', marks: 1}
answers: [tangent, normal]
examples:
  - {given: {a: 1, b: -1, c: 3, x1: 2}, expect: {tangent: 3*x - y - 1 = 0, normal: x + 3*y - 17 = 0}}
