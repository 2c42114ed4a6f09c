format: 1
id: binomial-balls-replaced
subject: Applied Mathematics
topic: probability-distributions
bloom: understand
marks: 4
exact: true
text: |
  A bag holds {{ R }} red and {{ W }} white balls. A ball is drawn at random and put back, {{ n }} times in all. Find
  the probability of drawing

  1. a red ball exactly twice
  2. a red ball at least once.
given:
  R: {range: [2, 20]}
  W: {range: [2, 20]}
  n: {range: [5, 6]}
require: [R != W, '(R + W)/gcd(R, W) <= 6']
given_data: false
steps:
  - passage: >
      Let $X$ be the number of red balls drawn. It is binomial, with $n = {{ n }}$, and
      $P(X = r) = {}^{n}C_{r}\, p^r q^{n - r}$. The bag has $R = {{ R }}$ red and $W = {{ W }}$ white balls.
    eq: [p = R/(R + W), q = 1 - p]
    marks: 1
  - {say: Exactly twice, eq: 'P2 = binomial(n, 2)*p^2*q^(n - 2)', symbol: P(X = 2), marks: 1.5}
  - {say: At least once, eq: P = 1 - q^n, symbol: P(X >= 1), marks: 1.5}
answers: [P2, P]
examples:
  - given: {R: 4, W: 8, n: 5}
    expect: {P2: 80/243, P: 211/243}
