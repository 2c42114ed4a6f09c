format: 1
id: matrix-from-a-linear-equation
subject: Basic Mathematics
topic: matrices
bloom: understand
marks: 4
family: matrix-sums
text: Find the matrix $X$ such that ${{ p }}A + {{ q }}X = B$, where $A = {{ A }}$ and $B = {{ B }}$.
given:
  p: {range: [2, 4]}
  q: {range: [2, 3]}
  A: {size: [2, 3], range: [-3, 4], exclude: 0}
  S: {size: [2, 3], range: [-3, 4], hidden: true}
  B: {eq: p*A + q*S}
require: [p != q]
steps:
  - {eq: p*A + q*X = B, find: X, split: [3, 1]}
examples:
  - given: {p: 3, q: 2, A: [[1, 2, -1], [3, 1, 2]], B: [[5, 2, 3], [9, 7, 4]]}
    expect: {X: [[1, -2, 3], [0, 2, -1]]}
