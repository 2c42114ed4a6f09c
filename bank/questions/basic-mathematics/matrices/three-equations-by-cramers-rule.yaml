format: 1
id: three-equations-by-cramers-rule
subject: Basic Mathematics
topic: matrices
bloom: understand
marks: 4
text: 'Solve by determinants (Cramer''s rule): {{ E }}.'
given:
  b: {choices: [-2, -1, 1, 2, 3], count: 6, hidden: true}
  A: {eq: 'Matrix([[1, b[1], b[2]], [2, b[3], b[4]], [1, b[5], b[6]]])'}
  solution: {size: 3, range: [1, 4], hidden: true}
  B: {eq: A*solution}
  E: {eq: 'equations(A, B)'}
require: [2 <= abs(det(A)) <= 15, 'gcd(2, b[3], b[4]) == 1']
steps:
  - {eq: 'A*Matrix([x, y, z]) = B', find: [x, y, z], by: cramer, marks: 4}
answers: [x, y, z]
examples:
  - {given: {b: [1, 1, -1, 1, 2, -1], solution: [1, 2, 3]}, expect: {D: 7, Dx: 7, Dy: 14, Dz: 21, x: 1, y: 2, z: 3}}
