format: 1
id: matrix-inverse-by-adjoint
subject: Basic Mathematics
topic: matrices
bloom: understand
marks: 6
family: adjoint
also_for: [4]
text: Show that $A = {{ A }}$ is non-singular, and find $A^{-1}$ by the adjoint method.
given:
  A: {size: [3, 3], range: [-2, 3], exclude: 0}
require: [abs(det(A)) >= 2, abs(det(A)) <= 12]
steps:
  - {eq: B = A.inv(), by: adjoint, symbol: none, marks: 6}
examples:
  - given: {A: [[1, 1, 1], [1, 2, 3], [1, 3, 2]]}
    expect: {B: [[5/3, -1/3, -1/3], [-1/3, -1/3, 2/3], [-1/3, 2/3, -1/3]]}
