format: 1
id: gauss-seidel-first-iteration
subject: Applied Mathematics
topic: simultaneous-iteration
bloom: understand
marks: 2
family: gauss-seidel
text: |
  Starting from $x = y = z = 0$, do one iteration of the Gauss–Seidel method for these equations:

  ${{ a1 }}x + {{ b1 }}y + {{ c1 }}z = {{ d1 }}$

  ${{ a2 }}x + {{ b2 }}y + {{ c2 }}z = {{ d2 }}$

  ${{ a3 }}x + {{ b3 }}y + {{ c3 }}z = {{ d3 }}$
given:
  root: {range: [1, 4], count: 3, distinct: true, hidden: true}
  a1: {choices: [5, 10]}
  b1: {choices: [-2, -1, 1, 2]}
  c1: {choices: [-2, -1, 1, 2]}
  a2: {choices: [-2, -1, 1, 2]}
  b2: {choices: [5, 10]}
  c2: {choices: [-2, -1, 1, 2]}
  a3: {choices: [-2, -1, 1, 2]}
  b3: {choices: [-2, -1, 1, 2]}
  c3: {choices: [5, 10]}
  d1: {eq: 'a1*root[1] + b1*root[2] + c1*root[3]'}
  d2: {eq: 'a2*root[1] + b2*root[2] + c2*root[3]'}
  d3: {eq: 'a3*root[1] + b3*root[2] + c3*root[3]'}
require: [d1 != 0, d2 != 0, d3 != 0]
given_data: false
steps:
  - say: Gauss–Seidel method
    passage: Each new value is used as soon as it is found.
    repeat:
      start: {x: 0, y: 0, z: 0}
      eq:
        - a1*x + b1*y + c1*z = d1
        - a2*x + b2*y + c2*z = d2
        - a3*x + b3*y + c3*z = d3
      times: 1
    split: [1, 1]
answers: [x, y, z]
examples:
  - given: {root: [1, 2, 3], a1: 10, b1: 2, c1: -1, a2: 1, b2: 10, c2: 2, a3: -2, b3: 1, c3: 20}
    expect: {x: 1.1, y: 2.59, z: 2.9805}
