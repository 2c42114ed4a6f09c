marks: 2
exact: true
decimal: true
text: Find the range and the coefficient of range of {{ x }}.
given:
  x: {range: [10, 60], count: 7, distinct: true}
steps:
  - {say: Range, eq: R = max(x) - min(x), marks: 1}
  - {say: Coefficient of range, eq: k = R/(max(x) + min(x)), marks: 1}
answers: [R, k]
examples:
  - {given: {x: [45, 42, 39, 40, 48, 41, 44]}, expect: {R: 9, k: 3/29}}
