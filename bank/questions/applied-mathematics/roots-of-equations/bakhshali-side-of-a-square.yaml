format: 1
id: bakhshali-side-of-a-square
subject: Applied Mathematics
topic: roots-of-equations
bloom: understand
marks: 2
family: bakhshali
text: >
  A square plot has an area of {{ S }} m². Taking {{ A }} m as a first estimate, find its side to four decimal places by
  one step of the Bakhshali formula.
given:
  A: {range: [8, 20]}
  short: {range: [3, 9], hidden: true}
  S: {eq: A^2 - short}
require: [short < A]
given_data: false
steps:
  - passage: The side is $\sqrt{S}$ metres. Write $S = A^2 + b$, with $S = {{ S }}$ and $A = {{ A }}$.
    eq: b = S - A^2
    marks: 0.5
  - {eq: h = b/(2*A), marks: 0.5}
  - say: Bakhshali formula
    eq: r = A + h - h^2/(2*(A + h))
    symbol: sqrt(S)
    decimals: 4
    so: The side is {{ r }} m.
    marks: 1
examples:
  - given: {A: 10, short: 6}
    expect: {b: -6, r: 9.6954}
