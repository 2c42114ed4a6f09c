marks: 4
exact: true
text: >
  A lamp is faulty with a probability of {{ p }}. Find the probability that exactly {{ r }} of {{ n }} lamps are
  faulty. Take $e^{-{{ mean }}} = {{ t }}$.
given:
  n: 100
  p: {choices: [0.02, 0.03, 0.04, 0.05]}
  r: {range: [2, 5]}
  mean: {eq: n*p}
  t: {eq: exp(-mean), round: 0.001, symbol: e^(-m)}
steps:
  - {say: The mean, eq: m = n*p, marks: 1}
  - {say: Poisson's formula, eq: P = t*m^r/factorial(r), marks: 3}
examples:
  - {given: {p: 0.05, r: 5}, expect: {t: 0.007, P: 0.1823}}
