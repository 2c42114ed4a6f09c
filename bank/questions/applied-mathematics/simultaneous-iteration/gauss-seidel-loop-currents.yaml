format: 1
id: gauss-seidel-loop-currents
subject: Applied Mathematics
topic: simultaneous-iteration
bloom: apply
marks: 6
family: gauss-seidel
text: |
  The currents $x$, $y$ and $z$, in amperes, in three loops of a circuit satisfy the equations below. Arrange them so
  that the Gauss–Seidel method converges, and find the currents by four iterations. Start from $x = y = z = 0$, and
  work to four decimal places.

  ${{ a3 }}x + {{ b3 }}y + {{ c3 }}z = {{ d3 }}$

  ${{ a2 }}x + {{ b2 }}y + {{ c2 }}z = {{ d2 }}$

  ${{ a1 }}x + {{ b1 }}y + {{ c1 }}z = {{ d1 }}$
given:
  root: {range: [2, 6], count: 3, distinct: true, hidden: true}
  a1: {choices: [8, 10, 12, 15]}
  b1: {choices: [-3, -2, -1]}
  c1: {choices: [-3, -2, -1]}
  a2: {choices: [-3, -2, -1]}
  b2: {choices: [8, 10, 12, 15]}
  c2: {choices: [-3, -2, -1]}
  a3: {choices: [-3, -2, -1]}
  b3: {choices: [-3, -2, -1]}
  c3: {choices: [8, 10, 12, 15]}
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
  - say: Gauss–Seidel method
    passage: Each new value is used as soon as it is found.
    repeat:
      start: {x: 0, y: 0, z: 0}
      eq:
        - a1*x + b1*y + c1*z = d1
        - a2*x + b2*y + c2*z = d2
        - a3*x + b3*y + c3*z = d3
      times: 4
    split: [1, 1, 1, 1, 1]
    so: The currents are about {{ x }} A, {{ y }} A and {{ z }} A.
answers: [x, y, z]
examples:
  - given: {root: [2, 4, 3], a1: 10, b1: -2, c1: -1, a2: -2, b2: 12, c2: -3, a3: -1, b3: -3, c3: 8}
    expect: {x1: 0.9, y1: 3.0667, z1: 2.5125, x: 1.9925, y: 3.9947, z: 2.9971}
