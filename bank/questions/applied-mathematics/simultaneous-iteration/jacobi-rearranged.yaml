format: 1
id: jacobi-rearranged
subject: Applied Mathematics
topic: simultaneous-iteration
bloom: apply
marks: 6
family: jacobi
text: |
  Arrange these equations so that Jacobi's method converges, and do four iterations. Start from $x = y = z = 0$, and
  work to four decimal places.

  ${{ a2 }}x + {{ b2 }}y + {{ c2 }}z = {{ d2 }}$

  ${{ a3 }}x + {{ b3 }}y + {{ c3 }}z = {{ d3 }}$

  ${{ a1 }}x + {{ b1 }}y + {{ c1 }}z = {{ d1 }}$
given:
  root: {range: [1, 4], count: 3, distinct: true, hidden: true}
  a1: {choices: [10, 20]}
  b1: {choices: [-3, -2, -1, 1, 2, 3]}
  c1: {choices: [-3, -2, -1, 1, 2, 3]}
  a2: {choices: [-3, -2, -1, 1, 2, 3]}
  b2: {choices: [10, 20]}
  c2: {choices: [-3, -2, -1, 1, 2, 3]}
  a3: {choices: [-3, -2, -1, 1, 2, 3]}
  b3: {choices: [-3, -2, -1, 1, 2, 3]}
  c3: {choices: [10, 20]}
  d1: {eq: 'a1*root[1] + b1*root[2] + c1*root[3]'}
  d2: {eq: 'a2*root[1] + b2*root[2] + c2*root[3]'}
  d3: {eq: 'a3*root[1] + b3*root[2] + c3*root[3]'}
require: [d1 != 0, d2 != 0, d3 != 0]
given_data: false
steps:
  - say: Order of the equations
    passage: >
      Arrange them so that the largest coefficients lie on the diagonal: ${{ a1 }}x + {{ b1 }}y + {{ c1 }}z = {{ d1 }}$,
      ${{ a2 }}x + {{ b2 }}y + {{ c2 }}z = {{ d2 }}$, ${{ a3 }}x + {{ b3 }}y + {{ c3 }}z = {{ d3 }}$.
    marks: 1
  - say: Jacobi's method
    passage: Each iteration uses only the values of the one before.
    repeat:
      start: {x: 0, y: 0, z: 0}
      eq:
        - a1*x + b1*y + c1*z = d1
        - a2*x + b2*y + c2*z = d2
        - a3*x + b3*y + c3*z = d3
      together: true
      times: 4
    split: [1, 1, 1, 1, 1]
answers: [x, y, z]
examples:
  - given: {root: [4, 2, 3], a1: 10, b1: 2, c1: -1, a2: 1, b2: 10, c2: 2, a3: -2, b3: 1, c3: 20}
    expect: {x1: 4.1, y1: 3.0, z1: 2.7, x: 3.9912, y: 2.0065, z: 2.9971}
