format: 1
id: binomial-least-number-of-trials
subject: Applied Mathematics
topic: probability-distributions
bloom: apply
marks: 4
text: >
  A sensor detects a crack with probability {{ p }} in each scan, and the scans are independent. Find the least number of
  scans for which the probability of detecting the crack at least once is more than {{ P }}.
given:
  p: {choices: [0.12, 0.15, 0.18, 0.2, 0.24, 0.25, 0.3, 0.35, 0.4, 0.45, 0.55, 0.6]}
  P: {choices: [0.75, 0.8, 0.85, 0.9, 0.92, 0.95, 0.96, 0.98, 0.99]}
require: ['0.1 < Mod(ln(1 - P)/ln(1 - p), 1) < 0.9', 'ln(1 - P)/ln(1 - p) > 2']
logarithm: log
steps:
  - {say: The probability of a miss in one scan, eq: q = 1 - p, marks: 1}
  - passage: >
      In $n$ scans, $P(X \ge 1) = 1 - P(X = 0) = 1 - q^n$. This is more than $P$ if $q^n < 1 - P$. Take logarithms. As
      $\log q$ is negative, $n > \dfrac{\log (1 - P)}{\log q}$.
    marks: 1.5
  - {say: The least number of scans, eq: n = ln(1 - P)/ln(q), round_up: whole, marks: 1.5}
examples:
  - given: {p: 0.3, P: 0.9}
    expect: {n: 7}
