format: 1
id: order-and-degree-with-a-fraction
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
  p: {range: [1, 4], hidden: true}
  a: {range: [2, 9], hidden: true}
  b: {range: [2, 5], hidden: true}
  E: y = b*x*(dy/dx)^p + a/(dy/dx)
steps:
  - {eq: m = order(E), marks: 1}
  - {eq: n = degree(E), marks: 1}
answers: [m, n]
examples:
  - given: {p: 2, a: 5, b: 3}
    expect: {m: 1, n: 3}
