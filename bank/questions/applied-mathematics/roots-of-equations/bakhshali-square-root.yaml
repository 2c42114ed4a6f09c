format: 1
id: bakhshali-square-root
subject: Applied Mathematics
topic: roots-of-equations
bloom: remember
marks: 2
family: bakhshali
text: >
  Find $\sqrt{ {{ S }} }$ to four decimal places by one step of the Bakhshali formula, starting from the nearest perfect
  square.
given:
  root: {range: [5, 15], hidden: true}
  excess: {range: [2, 10], hidden: true}
  S: {eq: root^2 + excess}
  A: {eq: root, implied: true}
require: [excess <= root]
given_data: false
steps:
  - passage: The nearest perfect square is ${{ A }}^2$. Write $S = A^2 + b$, with $S = {{ S }}$ and $A = {{ A }}$.
    eq: b = S - A^2
    marks: 0.5
  - {eq: h = b/(2*A), marks: 0.5}
  - say: Bakhshali formula
    eq: r = A + h - h^2/(2*(A + h))
    symbol: sqrt(S)
    decimals: 4
    marks: 1
examples:
  - given: {root: 7, excess: 4}
    expect: {b: 4, r: 7.2801}
