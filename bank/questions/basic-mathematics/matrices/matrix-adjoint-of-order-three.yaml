format: 1
id: matrix-adjoint-of-order-three
subject: Basic Mathematics
topic: matrices
bloom: understand
marks: 4
family: adjoint
text: Find the adjoint of $A = {{ A }}$.
given:
  A: {size: [3, 3], range: [-3, 4], exclude: 0}
require: [det(A) != 0]
steps:
  - {eq: B = adjugate(A), symbol: none, by: cofactors, marks: 4}
examples:
  - given: {A: [[2, 3, 1], [1, -2, 4], [3, 1, 2]]}
    expect: {B: [[-8, -5, 14], [10, 1, -7], [7, 7, -7]]}
