format: 1
id: logarithms-as-a-single-logarithm
subject: Basic Mathematics
topic: logarithms
bloom: remember
marks: 2
family: value-of-logarithms
exact: true
logarithm: log
text: Write ${{ m }}\log {{ a }} + \log {{ b }} - \log {{ c }}$ as the logarithm of a single number.
given:
  m: {range: [2, 3]}
  a: {range: [2, 6]}
  k: {choices: [5, 7, 11], hidden: true}
  p: {range: [2, 5], hidden: true}
  b: {eq: k*p}
  c: {eq: k*a}
  P: {eq: a^m, hidden: true}
  N: {eq: a^(m - 1)*p, hidden: true}
require: [p != a, k != a]
steps:
  - lines:
      - m*ln(a) + ln(b) - ln(c)
      - {eq: ln(P) + ln(b) - ln(c), why: '$n\log a = \log a^n$', marks: 1}
      - {eq: ln(P*b/c), why: the laws of the product and the quotient}
      - {eq: ln(N), marks: 1}
    result: S
    symbol: none
examples:
  - {given: {m: 2, a: 3, k: 5, p: 4}, expect: {S: ln(12)}}
