format: 1
id: matrices-verify-transpose-of-product
subject: Basic Mathematics
topic: matrices
bloom: understand
marks: 4
family: matrix-products
text: For $A = {{ A }}$ and $B = {{ B }}$, verify that $(AB)' = B'A'$, where $A'$ is the transpose of $A$.
given:
  A: {size: [2, 3], range: [-3, 4], exclude: 0}
  B: {size: [3, 2], range: [-2, 4]}
steps:
  - {say: Left side, eq: L = (A*B).T, marks: 2}
  - {say: Right side, eq: R = B.T*A.T, marks: 1.5}
  - {say: The two sides are the same matrix, check: L == R, verdict: result, marks: 0.5}
answers: [L, result]
examples:
  - given: {A: [[1, 2, -1], [3, 1, 2]], B: [[2, 1], [0, 3], [1, -1]]}
    expect: {L: [[1, 8], [8, 4]], result: verified}
