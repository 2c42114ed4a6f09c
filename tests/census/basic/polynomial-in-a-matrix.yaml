marks: 4
text: If $A = {{ A }}$, find $A^2 - {{ p }}A + {{ q }}I$.
given:
  A: {size: [3, 3], range: [-2, 4]}
  p: {range: [2, 8]}
  q: {range: [2, 9]}
steps:
  - {eq: P = A**2 - p*A + q*I, split: [2, 2], marks: 4}
examples:
  - given: {A: [[2, 4, 4], [4, 2, 4], [4, 4, 2]], p: 8, q: 3}
    expect: {P: [[23, 0, 0], [0, 23, 0], [0, 0, 23]]}
