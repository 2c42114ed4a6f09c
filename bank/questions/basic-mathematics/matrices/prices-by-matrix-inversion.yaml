format: 1
id: prices-by-matrix-inversion
subject: Basic Mathematics
topic: matrices
bloom: apply
marks: 6
family: matrix-inversion
text: |
  A workshop buys bolts, nuts and washers three times, at the same prices.

  | Purchase | Bolts | Nuts | Washers | Cost in rupees |
  |---|---|---|---|---|
  | First | {{ a1 }} | {{ b1 }} | {{ c1 }} | {{ t1 }} |
  | Second | {{ a2 }} | {{ b2 }} | {{ c2 }} | {{ t2 }} |
  | Third | {{ a3 }} | {{ b3 }} | {{ c3 }} | {{ t3 }} |

  Form three equations for the prices $x$, $y$ and $z$ of a bolt, a nut and a washer, and solve them by matrix inversion.
given_data: false
given:
  a1: {range: [1, 2]}
  b1: {range: [1, 3]}
  c1: {range: [1, 4]}
  a2: {range: [2, 4]}
  b2: {range: [1, 3]}
  c2: {range: [1, 3]}
  a3: {range: [1, 3]}
  b3: {range: [2, 4]}
  c3: {range: [1, 3]}
  bolt: {range: [7, 12], hidden: true}
  nut: {range: [4, 6], hidden: true}
  washer: {range: [1, 3], hidden: true}
  t1: {eq: a1*bolt + b1*nut + c1*washer}
  t2: {eq: a2*bolt + b2*nut + c2*washer}
  t3: {eq: a3*bolt + b3*nut + c3*washer}
require:
  - 2 <= abs(a1*(b2*c3 - b3*c2) - b1*(a2*c3 - a3*c2) + c1*(a2*b3 - a3*b2)) <= 15
steps:
  - say: Each purchase gives one equation
    eq: [a1*x + b1*y + c1*z = t1, a2*x + b2*y + c2*z = t2, a3*x + b3*y + c3*z = t3]
    find: [x, y, z]
    by: inversion
    so: A bolt costs Rs {{ x }}, a nut Rs {{ y }} and a washer Rs {{ z }}.
    marks: 6
answers: [x, y, z]
examples:
  - given: {a1: 1, b1: 1, c1: 1, a2: 2, b2: 1, c2: 3, a3: 1, b3: 3, c3: 2, t1: 15, t2: 27, t3: 27}
    expect: {x: 8, y: 5, z: 2}
