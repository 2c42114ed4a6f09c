format: 1
id: sulba-sutra-diagonal-of-a-rectangle
subject: Basic Mathematics
topic: straight-line
bloom: remember
marks: 2
exact: true
given_data: false
text: >-
  State the rule of Baudhayana's *Sulba Sutra* for the diagonal of a rectangle. Use it to find the diagonal of an
  altar {{ a }} units long and {{ b }} units wide.
given:
  m: {range: [2, 7], hidden: true}
  n: {range: [1, 4], hidden: true}
  k: {range: [1, 25], hidden: true}
  a: {eq: 'k*max(m^2 - n^2, 2*m*n)'}
  b: {eq: 'k*min(m^2 - n^2, 2*m*n)'}
require: [m > n, 'gcd(m, n) == 1', 'Mod(m + n, 2) == 1', k*(m^2 + n^2) <= 200]
steps:
  - passage: The square on the diagonal of a rectangle has the area of the squares on its length and its breadth together.
    marks: 1
  - {say: The diagonal, eq: d = sqrt(a^2 + b^2), marks: 1}
examples:
  - {given: {a: 36, b: 15}, expect: {d: 39}}
