format: 1
id: matrices-unknowns-from-a-product
subject: Basic Mathematics
topic: matrices
bloom: apply
marks: 4
symbols: [x, y]
text: Find $x$ and $y$ if $AB = C$, where $A = {{ A }}$, $B = {{ B }}$ and $C = {{ C }}$.
given:
  x0: {range: [-4, 6], exclude: 0, hidden: true}
  y0: {range: [-4, 6], exclude: 0, hidden: true}
  a: {range: [-3, 4], exclude: 0, count: 4, hidden: true}
  A: {eq: 'Matrix([[x, a[1], a[2]], [a[3], y, a[4]]])'}
  B: {size: 3, choices: [-3, -2, 2, 3, 4]}
  C: {eq: 'A.subs(x, x0).subs(y, y0)*B'}
require: [x0 != y0]
steps:
  - {eq: A*B = C, find: [x, y], by: equating, marks: 4}
answers: [x, y]
examples:
  - {given: {a: [1, 2, 3, -1], B: [2, 3, 4], C: [17, -4]}, expect: {x: 3, y: -2}}
