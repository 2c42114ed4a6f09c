format: 1
id: jacobi-from-a-first-guess
subject: Applied Mathematics
topic: simultaneous-iteration
bloom: understand
marks: 4
family: jacobi
text: |
  Starting from $x = y = z = 1$, do two iterations of Jacobi's method for these equations. Work to four decimal
  places.

  ${{ a1 }}x + {{ b1 }}y + {{ c1 }}z = {{ d1 }}$

  ${{ a2 }}x + {{ b2 }}y + {{ c2 }}z = {{ d2 }}$

  ${{ a3 }}x + {{ b3 }}y + {{ c3 }}z = {{ d3 }}$
given:
  root: {range: [2, 5], count: 3, distinct: true, hidden: true}
  a1: {choices: [5, 8, 10]}
  b1: {choices: [-2, -1, 1, 2]}
  c1: {choices: [-2, -1, 1, 2]}
  a2: {choices: [-2, -1, 1, 2]}
  b2: {choices: [5, 8, 10]}
  c2: {choices: [-2, -1, 1, 2]}
  a3: {choices: [-2, -1, 1, 2]}
  b3: {choices: [-2, -1, 1, 2]}
  c3: {choices: [5, 8, 10]}
  d1: {eq: 'a1*root[1] + b1*root[2] + c1*root[3]'}
  d2: {eq: 'a2*root[1] + b2*root[2] + c2*root[3]'}
  d3: {eq: 'a3*root[1] + b3*root[2] + c3*root[3]'}
require: [d1 != 0, d2 != 0, d3 != 0]
given_data: false
steps:
  - say: Jacobi's method
    passage: Each iteration uses only the values of the one before.
    repeat:
      start: {x: 1, y: 1, z: 1}
      eq:
        - a1*x + b1*y + c1*z = d1
        - a2*x + b2*y + c2*z = d2
        - a3*x + b3*y + c3*z = d3
      together: true
      times: 2
    split: [1, 1.5, 1.5]
answers: [x, y, z]
examples:
  - given: {root: [2, 4, 3], a1: 10, b1: 2, c1: -1, a2: 1, b2: 10, c2: 2, a3: -2, b3: 1, c3: 20}
    expect: {x1: 2.4, y1: 4.5, z1: 3.05, x: 1.905, y: 3.95, z: 3.015}
