format: 1
id: matrix-product-singular-or-not
subject: Basic Mathematics
topic: matrices
bloom: understand
marks: 4
family: matrix-products
text: If $A = {{ A }}$ and $B = {{ B }}$, find $AB$, and decide whether it is singular or non-singular.
given:
  A: {size: [2, 3], range: [-2, 3], exclude: 0}
  B: {size: [3, 2], range: [-2, 3], exclude: 0}
steps:
  - {say: The product, eq: P = A*B, marks: 2}
  - {say: Its determinant, eq: D = det(P), marks: 1}
  - say: A matrix is singular only if its determinant is zero
    check: D == 0
    verdicts: [singular, non-singular]
    verdict: result
    marks: 1
answers: [P, result]
examples:
  - given: {A: [[1, 2, -1], [3, 1, 2]], B: [[2, 1], [1, 3], [1, -1]]}
    expect: {P: [[3, 8], [9, 4]], D: -60, result: non-singular}
