format: 1
id: order-and-degree-with-a-radical
subject: Applied Mathematics
topic: differential-equations
bloom: remember
marks: 2
family: order-and-degree
exact: true
logarithm: log
symbols: [x, y]
text: Find the order and the degree of the differential equation $\displaystyle {{ E }}$.
given:
  k: {range: [2, 4], hidden: true}
  p: {range: [1, 3], hidden: true}
  r: {range: [3, 5], hidden: true}
  a: {range: [2, 9], hidden: true}
  q: {range: [2, 4], hidden: true}
  E:
    by: k
    values:
      2: (d2y/dx2)^p = root(a + (dy/dx)^q, r)
      3: (d3y/dx3)^p = root(a + (dy/dx)^q, r)
      4: (d4y/dx4)^p = root(a + (dy/dx)^q, r)
require: [p*r <= 10]
steps:
  - {eq: m = order(E), marks: 1}
  - {eq: n = degree(E), marks: 1}
answers: [m, n]
examples:
  - given: {k: 2, p: 2, r: 3, a: 5, q: 2}
    expect: {m: 2, n: 6}
