format: 1
id: logarithms-change-of-base-proof
subject: Basic Mathematics
topic: logarithms
bloom: understand
marks: 4
symbols: [x]
text: >-
  If $x > 1$, prove that
  $\frac{1}{\log_{ {{ a }} } x} + \frac{ {{ n }} }{\log_{ {{ b }} } x} - \frac{1}{\log_{ {{ c }} } x} = \frac{1}{\log_{ {{ N }} } x}$.
given:
  c: {range: [2, 7]}
  k: {range: [2, 5], hidden: true}
  a: {eq: c*k}
  b: {choices: [2, 3, 5]}
  n: {range: [2, 3]}
  P: {eq: b^n, hidden: true}
  N: {eq: k*b^n}
require: [b != c, a != b, N != a, N <= 150]
steps:
  - assume: x > 1
    prove: 1/log(x, a) + n/log(x, b) - 1/log(x, c) = 1/log(x, N)
    lines:
      - {eq: 'log(a, x) + n*log(b, x) - log(c, x)', why: '$\frac{1}{\log_a b} = \log_b a$', marks: 1}
      - {eq: 'log(a, x) + log(P, x) - log(c, x)', why: the law of the power, marks: 1}
      - {eq: 'log(a*P/c, x)', why: the laws of the product and the quotient, marks: 1}
      - log(N, x)
      - {eq: '1/log(x, N)', marks: 1}
