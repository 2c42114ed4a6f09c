format: 1
id: three-equations-by-matrix-inversion
subject: Basic Mathematics
topic: matrices
bloom: apply
marks: 6
family: matrix-inversion
text: 'Solve these equations by the matrix inversion method: {{ E }}.'
given:
  a: {range: [1, 3], count: 3, hidden: true}
  b: {range: [-3, 3], exclude: 0, count: 6, hidden: true}
  A: {eq: 'Matrix([[a[1], b[1], b[2]], [a[2], b[3], b[4]], [a[3], b[5], b[6]]])'}
  solution: {size: 3, range: [-2, 4], exclude: 0, hidden: true}
  B: {eq: A*solution}
  E: {eq: 'equations(A, B)'}
require:
  - 2 <= abs(det(A)) <= 20
  - gcd(a[1], b[1], b[2])*gcd(a[2], b[3], b[4])*gcd(a[3], b[5], b[6]) == 1
steps:
  - {eq: 'A*Matrix([x, y, z]) = B', find: [x, y, z], by: inversion, marks: 6}
answers: [x, y, z]
examples:
  - {given: {a: [1, 1, 1], b: [1, 1, 2, 3, 3, 2], solution: [2, -1, 3]}, expect: {detA: -3, x: 2, y: -1, z: 3}}
