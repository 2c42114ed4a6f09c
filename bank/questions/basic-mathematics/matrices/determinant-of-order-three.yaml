format: 1
id: determinant-of-order-three
subject: Basic Mathematics
topic: matrices
bloom: remember
marks: 2
family: determinant
text: Find the determinant of $A = {{ A }}$.
given:
  A: {size: [3, 3], range: [-3, 5], exclude: 0}
require: [D != 0, abs(D) <= 60]
steps:
  - {eq: D = det(A), symbol: none, by: expansion, marks: 2}
examples:
  - {given: {A: [[2, 3, 1], [1, -2, 4], [3, 1, 2]]}, expect: {D: 21}}
