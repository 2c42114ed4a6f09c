marks: 4
text: Find the inverse of $A = {{ A }}$ by the adjoint method.
given:
  A: {size: [3, 3], range: [-2, 4]}
require: [det(A) != 0, abs(det(A)) <= 12]
steps:
  - {eq: B = A.inv(), by: adjoint, symbol: A^-1, marks: 4}
examples:
  - given: {A: [[1, 2, 3], [2, 4, 5], [3, 5, 6]]}
    expect: {B: [[1, -3, 2], [-3, 3, -1], [2, -1, 0]]}
