format: 1
id: singular-matrix-missing-entry
subject: Basic Mathematics
topic: matrices
bloom: understand
marks: 2
family: determinant
exact: true
symbols: [k]
text: For what value of $k$ is the matrix $A = {{ A }}$ singular?
given:
  a: {range: [2, 6], hidden: true}
  b: {range: [-6, 6], exclude: 0, hidden: true}
  m: {choices: [-3, -2, 2, 3], hidden: true}
  d: {range: [-5, 5], exclude: 0, hidden: true}
  c: {eq: m*a, hidden: true}
  A: {eq: 'Matrix([[a, b], [c, k + d]])'}
require: [m*b != d]
steps:
  - {say: The determinant of a singular matrix is zero, eq: det(A) = 0, find: k, marks: 2}
examples:
  - {given: {a: 2, b: 5, m: 3, d: 4}, expect: {k: 11}}
