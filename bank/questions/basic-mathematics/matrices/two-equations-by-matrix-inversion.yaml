format: 1
id: two-equations-by-matrix-inversion
subject: Basic Mathematics
topic: matrices
bloom: apply
marks: 4
family: matrix-inversion
text: Use the inverse of a matrix to solve {{ E }}.
given:
  a: {range: [2, 5], count: 2, hidden: true}
  b: {range: [-5, 5], exclude: 0, count: 2, hidden: true}
  A: {eq: 'Matrix([[a[1], b[1]], [a[2], b[2]]])'}
  solution: {size: 2, range: [-4, 5], exclude: 0, hidden: true}
  B: {eq: A*solution}
  E: {eq: 'equations(A, B)'}
require: [abs(det(A)) >= 2, 'gcd(a[1], b[1])*gcd(a[2], b[2]) == 1']
steps:
  - {eq: 'A*Matrix([x, y]) = B', find: [x, y], by: inversion, marks: 4}
answers: [x, y]
examples:
  - {given: {a: [2, 3], b: [3, -1], solution: [4, -1]}, expect: {detA: -11, x: 4, y: -1}}
