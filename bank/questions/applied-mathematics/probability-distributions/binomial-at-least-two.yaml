format: 1
id: binomial-at-least-two
subject: Applied Mathematics
topic: probability-distributions
bloom: understand
marks: 4
family: binomial-tail
text: >
  A workshop has {{ n }} machines. On any day each needs resetting with probability {{ p }}, independently of the others.
  Find the probability that at least two need resetting on a given day.
given:
  n: {range: [5, 12]}
  p: {choices: [0.1, 0.12, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4]}
given_data: false
steps:
  - passage: >
      Let $X$ be the number of machines that need resetting. It is binomial, with $n = {{ n }}$ and $p = {{ p }}$, and
      $P(X = r) = {}^{n}C_{r}\, p^r q^{n - r}$.
    eq: q = 1 - p
    marks: 1
  - {eq: 'P0 = q^n', symbol: P(X = 0), decimals: 4, marks: 1}
  - {eq: 'P1 = n*p*q^(n - 1)', symbol: P(X = 1), decimals: 4, marks: 1}
  - {say: At least two, eq: P = 1 - (P0 + P1), symbol: P(X >= 2), marks: 1}
mistakes:
  - {name: found the probability of at least one, eq: P = 1 - P0}
examples:
  - given: {n: 8, p: 0.2}
    expect: {P: 0.4967}
