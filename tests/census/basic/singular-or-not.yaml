marks: 4
text: If $A = {{ A }}$ and $B = {{ B }}$, decide whether $AB$ is singular.
given:
  A: {size: [2, 3], range: [-2, 3]}
  B: {size: [3, 2], range: [-2, 3]}
steps:
  - {say: The product, eq: P = A*B, marks: 2}
  - {say: Its determinant, check: det(P) == 0, verdicts: [singular, non-singular], verdict: product, marks: 2}
examples:
  - given: {A: [[1, 2, 3], [4, 5, 6]], B: [[1, 0], [2, -1], [0, 3]]}
    expect: {P: [[5, 7], [14, 13]], product: non-singular}
  - given: {A: [[1, 2, 3], [2, 4, 6]], B: [[1, 0], [2, -1], [0, 3]]}
    expect: {product: singular}
