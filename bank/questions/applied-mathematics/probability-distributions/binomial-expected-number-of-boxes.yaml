format: 1
id: binomial-expected-number-of-boxes
subject: Applied Mathematics
topic: probability-distributions
bloom: apply
marks: 6
text: |
  Bearings are packed {{ n }} to a box, and each is oversize with probability {{ p }}. Out of {{ N }} boxes, how many would
  you expect to hold

  1. no oversize bearing
  2. exactly one
  3. two or more?
given:
  n: {range: [4, 8]}
  p: {choices: [0.05, 0.1, 0.15, 0.2, 0.25]}
  N: {choices: [200, 400, 500, 800, 1000]}
require: ['N0 + N1 + N2 == N']
given_data: false
steps:
  - passage: >
      Let $X$ be the number of oversize bearings in a box. It is binomial, with $n = {{ n }}$ and $p = {{ p }}$, and
      $P(X = r) = {}^{n}C_{r}\, p^r q^{n - r}$.
    eq: q = 1 - p
    marks: 1
  - part: No oversize bearing
    steps:
      - {eq: 'P0 = q^n', symbol: P(X = 0), decimals: 4, marks: 1}
      - {eq: N0 = N*P0, exact: true, round: whole, marks: 0.5}
  - part: Exactly one
    steps:
      - {eq: 'P1 = n*p*q^(n - 1)', symbol: P(X = 1), decimals: 4, marks: 1}
      - {eq: N1 = N*P1, exact: true, round: whole, marks: 0.5}
  - part: Two or more
    steps:
      - {eq: P = 1 - (P0 + P1), symbol: P(X >= 2), marks: 1}
      - {eq: N2 = N*P, exact: true, round: whole, marks: 1}
answers: {N0: {accept: 1}, N1: {accept: 1}, N2: {accept: 1}}
examples:
  - given: {n: 5, p: 0.2, N: 400}
    expect: {N0: 131, N1: 164, N2: 105}
