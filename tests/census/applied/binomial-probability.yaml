marks: 4
exact: true
text: >
  A bolt is faulty with a probability of {{ p }}. Of {{ n }} bolts taken at random, find the probability that one is
  faulty, and that at most two are.
given:
  p: {choices: [0.1, 0.2, 1/4, 1/3, 1/6]}
  n: {range: [4, 6]}
steps:
  - {eq: q = 1 - p, marks: 0.5}
  - {say: One is faulty, eq: "P1 = binomial(n, 1)*p*q^(n - 1)", marks: 1.5}
  - {say: At most two are, eq: "P = q^n + P1 + binomial(n, 2)*p^2*q^(n - 2)", marks: 2}
answers: [P1, P]
examples:
  - {given: {p: 0.2, n: 4}, expect: {P1: 256/625, P: 608/625}}
  - {given: {p: 1/3, n: 4}, expect: {P1: 32/81, P: 8/9}}
