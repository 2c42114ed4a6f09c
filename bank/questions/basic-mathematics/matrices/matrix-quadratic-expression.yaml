format: 1
id: matrix-quadratic-expression
subject: Basic Mathematics
topic: matrices
bloom: apply
marks: 4
family: matrix-products
text: If $A = {{ A }}$, find $A^2 - {{ p }}A + {{ q }}I$, where $I$ is the unit matrix of order 3.
given:
  A: {size: [3, 3], choices: [-2, -1, 1, 2, 3]}
  p: {range: [2, 5]}
  q: {range: [2, 7]}
steps:
  - {say: The square, eq: S = A*A, symbol: A^2, marks: 2}
  - {say: The whole expression, eq: P = S - p*A + q*I, symbol: none, marks: 2}
examples:
  - given: {A: [[1, 2, 1], [-1, 1, 2], [2, 1, 3]], p: 3, q: 2}
    expect: {P: [[0, -1, 5], [5, 0, 1], [1, 5, 6]]}
