format: 1
id: distance-between-parallel-lines
subject: Basic Mathematics
topic: straight-line
bloom: understand
marks: 4
family: line-distance
exact: true
given_data: false
text: >-
  Show that the lines ${{ a }}x + {{ b }}y + {{ c1 }} = 0$ and ${{ a2 }}x + {{ b2 }}y + {{ r }} = 0$ are parallel, and find
  the distance between them.
given:
  a: {range: [1, 5]}
  b: {range: [-5, 5], exclude: 0}
  c1: {range: [1, 9]}
  k: {range: [2, 3], implied: true}
  a2: {eq: k*a}
  b2: {eq: k*b}
  r: {range: [-11, -1]}
require: ['gcd(a, b) == 1', a != abs(b), 'gcd(k, r) == 1']
steps:
  - say: The slopes
    eq: [m1 = -a/b, m2 = -a2/b2]
    so: The slopes are equal, so the lines are parallel.
    marks: 1
  - passage: Divide the second equation by $k = {{ k }}$, so that both begin ${{ a }}x + {{ b }}y$. Its constant $r$ becomes
    eq: c2 = r/k
    marks: 1
  - {say: The distance, eq: d = abs(c1 - c2)/sqrt(a^2 + b^2), decimal: true, marks: 2}
mistakes:
  - {name: Did not make the coefficients equal, eq: c2 = r}
examples:
  - {given: {a: 3, b: 4, c1: 5, k: 2, r: -5}, expect: {d: 3/2}}
