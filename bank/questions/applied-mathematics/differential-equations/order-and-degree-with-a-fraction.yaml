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
  k: {range: [2, 4], hidden: true}
  p: {range: [1, 4], hidden: true}
  a: {range: [2, 9], hidden: true}
  b: {range: [2, 7], hidden: true}
  E:
    by: k
    values:
      2: y = b*x*(d2y/dx2)^p + a/(d2y/dx2)
      3: y = b*x*(d3y/dx3)^p + a/(d3y/dx3)
      4: y = b*x*(d4y/dx4)^p + a/(d4y/dx4)
steps:
  - {eq: m = order(E), marks: 1}
  - {eq: n = degree(E), marks: 1}
answers: [m, n]
examples:
  - given: {k: 2, p: 2, a: 5, b: 3}
    expect: {m: 2, n: 3}
