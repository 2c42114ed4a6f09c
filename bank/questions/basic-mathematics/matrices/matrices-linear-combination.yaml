format: 1
id: matrices-linear-combination
subject: Basic Mathematics
topic: matrices
bloom: remember
marks: 2
family: matrix-sums
text: If $A = {{ A }}$ and $B = {{ B }}$, find ${{ p }}A - {{ q }}B$.
given:
  A: {size: [2, 2], range: [-4, 6], exclude: 0}
  B: {size: [2, 2], range: [-4, 6], exclude: 0}
  p: {range: [2, 4]}
  q: {range: [2, 5]}
require: [p != q]
steps:
  - {eq: C = p*A - q*B, symbol: none, split: [1, 1]}
examples:
  - {given: {A: [[1, 2], [-3, 4]], B: [[2, -1], [5, 3]], p: 3, q: 2}, expect: {C: [[-1, 8], [-19, 6]]}}
