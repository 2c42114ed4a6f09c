format: 1
id: binomial-at-most-two
subject: Applied Mathematics
topic: probability-distributions
bloom: understand
marks: 4
family: binomial-tail
text: >
  Of the castings from a foundry, {{ percent }} % have blowholes. If {{ n }} castings are picked at random, find the
  probability that at most two have blowholes.
given:
  percent: {range: [8, 30], step: 2}
  n: {range: [5, 10]}
  p: {eq: percent/100, implied: true}
given_data: false
steps:
  - passage: >
      Let $X$ be the number of castings with blowholes. It is binomial, with $n = {{ n }}$ and $p = {{ p }}$, and
      $P(X = r) = {}^{n}C_{r}\, p^r q^{n - r}$.
    eq: q = 1 - p
    marks: 1
  - {eq: 'P0 = q^n', symbol: P(X = 0), decimals: 4, marks: 0.5}
  - {eq: 'P1 = n*p*q^(n - 1)', symbol: P(X = 1), decimals: 4, marks: 0.5}
  - {eq: 'P2 = binomial(n, 2)*p^2*q^(n - 2)', symbol: P(X = 2), decimals: 4, marks: 1}
  - {say: At most two, eq: P = P0 + P1 + P2, symbol: P(X <= 2), marks: 1}
mistakes:
  - {name: left out the case of none, eq: P = P1 + P2}
examples:
  - given: {percent: 10, n: 6}
    expect: {P: 0.9842}
