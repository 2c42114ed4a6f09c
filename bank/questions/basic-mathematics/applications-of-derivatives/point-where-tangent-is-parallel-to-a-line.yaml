format: 1
id: point-where-tangent-is-parallel-to-a-line
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: apply
marks: 4
family: tangent-slope
exact: true
symbols: [x]
text: At which point of the curve $y = {{ y }}$ is the tangent parallel to the line ${{ m }}x - y + {{ k }} = 0$?
given:
  a: {range: [1, 3], hidden: true}
  b: {range: [-7, 7], exclude: 0, hidden: true}
  c: {range: [-6, 6], exclude: 0, hidden: true}
  h: {range: [-3, 3], exclude: 0, hidden: true}
  y: a*x^2 + b*x + c
  m: {eq: 2*a*h + b}
  k: {range: [1, 9]}
  height: {eq: a*h^2 + b*h + c, hidden: true}
require: [2 <= m <= 12, k != c - a*h^2]
steps:
  - {say: The slope of the tangent, eq: 'dydx = diff(y, x)', marks: 1}
  - passage: The line is $y = {{ m }}x + {{ k }}$, so its slope is {{ m }}. Parallel lines have equal slopes.
    marks: 1
  - {lines: [2*a*x + b = m, x = h], result: x1, marks: 1}
  - {say: On the curve, lines: [y1 = a*x1^2 + b*x1 + c, height], marks: 0.5}
  - {say: The point, eq: 'P = point(x1, y1)', marks: 0.5}
examples:
  - {given: {a: 2, b: -3, c: 1, h: 2, k: 4}, expect: {P: '(2, 3)'}}
