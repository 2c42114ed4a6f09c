marks: 2
exact: true
text: Find $k$ if the matrix $A = {{ A }}$ is singular.
symbols: [k]
given:
  a: {range: [1, 6], hidden: true}
  b: {range: [2, 9], hidden: true}
  A: {eq: "Matrix([[a, 3, b], [3, k, 7], [11, 4, 2]])"}
require: [2*a != 11*b]
steps:
  - {say: A singular matrix has a determinant of 0, eq: det(A) = 0, find: k, marks: 2}
answers: [k]
examples:
  - {given: {a: 4, b: 9}, expect: {k: 209/91}}
