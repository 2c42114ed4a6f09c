format: 1
id: logarithms-evaluate-a-sum
subject: Basic Mathematics
topic: logarithms
bloom: remember
marks: 2
family: value-of-logarithms
exact: true
text: Evaluate $\log_{ {{ a }} } {{ M }} + \log_{ {{ b }} }\left(\frac{1}{ {{ N }} }\right)$.
given:
  a: {choices: [2, 3, 4]}
  b: {choices: [5, 6, 7, 10]}
  m: {range: [3, 7], hidden: true}
  n: {range: [2, 4], hidden: true}
  M: {eq: a^m}
  N: {eq: b^n}
  value: {eq: m - n, hidden: true}
require: [m != n, M <= 1100, N <= 1300]
steps:
  - lines:
      - log(M, a) + log(1/N, b)
      - {eq: 'log(a^m, a) + log(b^(-n), b)', marks: 1}
      - {eq: m - n, why: '$\log_a a^k = k$'}
      - {eq: value, marks: 1}
    result: S
    symbol: none
examples:
  - {given: {a: 2, b: 5, m: 6, n: 2}, expect: {S: 4}}
