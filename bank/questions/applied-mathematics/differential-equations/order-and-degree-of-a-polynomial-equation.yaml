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
  p: {range: [1, 5], hidden: true}
  q: {range: [2, 7], hidden: true}
  a: {range: [2, 7], hidden: true}
  b: {range: [2, 5], hidden: true}
  E: (d3y/dx3)^p + a*(dy/dx)^q + b*y = 0
require: [q > p]
steps:
  - {eq: m = order(E), marks: 1}
  - {eq: n = degree(E), marks: 1}
answers: [m, n]
examples:
  - given: {p: 2, q: 4, a: 3, b: 2}
    expect: {m: 3, n: 2}
