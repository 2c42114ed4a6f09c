marks: 4
text: If $A = {{ A }}$ and $B = {{ B }}$, find the matrix $X$ for which ${{ p }}X + {{ q }}A - {{ r }}B = I$.
given:
  A: {size: [2, 2], range: [-4, 5]}
  B: {size: [2, 2], range: [-4, 5]}
  p: {range: [2, 3]}
  q: {range: [2, 4]}
  r: {range: [2, 5]}
steps:
  - {say: Take the known matrices across, eq: p*X + q*A - r*B = I, find: X, split: [3, 1], marks: 4}
examples:
  - given: {A: [[3, -1], [2, 4]], B: [[1, 2], [-3, 0]], p: 2, q: 3, r: 4}
    expect: {X: [[-2, 11/2], [-9, -11/2]]}
