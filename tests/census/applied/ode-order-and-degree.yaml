marks: 2
exact: true
symbols: [x, y]
text: Find the order and degree of ${{ E }}$.
given:
  k: {range: [1, 9], hidden: true}
  p: {choices: [2, 4, 5], hidden: true}
  E: d2y/dx2 = (k*y + (dy/dx)^2)^(3/p)
steps:
  - eq: m = order(E)
    marks: 1
  - eq: n = degree(E)
    marks: 1
examples:
  - given: {k: 1, p: 2}
    expect: {m: 2, n: 2}
  - given: {k: 2, p: 5}
    expect: {m: 2, n: 5}
