format: 1
id: binomial-exactly-r
subject: Applied Mathematics
topic: probability-distributions
bloom: remember
marks: 2
text: >
  An archer hits the target with probability {{ p }} at each shot. Find the probability of exactly {{ r }} hits in {{ n }}
  independent shots.
given:
  n: {range: [5, 8]}
  p: {choices: [0.3, 0.35, 0.4, 0.45, 0.55, 0.6, 0.65, 0.7, 0.75]}
  r: {range: [2, 6]}
require: [r <= n - 2, 2*r != n]
steps:
  - {eq: q = 1 - p, marks: 0.5}
  - say: Binomial distribution
    eq: P = binomial(n, r)*p^r*q^(n - r)
    symbol: P(X = r)
    marks: 1.5
mistakes:
  - {name: left out the number of combinations, eq: P = p^r*q^(n - r)}
examples:
  - given: {n: 5, p: 0.6, r: 3}
    expect: {P: 0.3456}
