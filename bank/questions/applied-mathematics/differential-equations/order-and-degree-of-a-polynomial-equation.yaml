format: 1
id: order-and-degree-of-a-polynomial-equation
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
  p: {range: [1, 5], hidden: true}
  q: {range: [2, 7], hidden: true}
  a: {range: [2, 7], hidden: true}
  b: {range: [2, 5], hidden: true}
  E:
    by: k
    values:
      2: (d2y/dx2)^p + a*(dy/dx)^q + b*y = 0
      3: (d3y/dx3)^p + a*(dy/dx)^q + b*y = 0
      4: (d4y/dx4)^p + a*(dy/dx)^q + b*y = 0
require: [q > p]
steps:
  - {eq: m = order(E), marks: 1}
  - {eq: n = degree(E), marks: 1}
answers: [m, n]
examples:
  - given: {k: 3, p: 2, q: 4, a: 3, b: 2}
    expect: {m: 3, n: 2}
