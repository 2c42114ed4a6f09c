format: 1
id: poisson-flaws-in-a-cable
subject: Applied Mathematics
topic: probability-distributions
bloom: understand
marks: 4
family: poisson-tail
text: |
  Flaws occur in a cable at an average rate of {{ k }} in 100 m, and follow a Poisson distribution. Find the probability
  that a length of {{ L }} m has

  1. exactly three flaws
  2. fewer than two flaws.

  Take $e^{-{{ mean }}} = {{ t }}$.
given:
  k: {range: [0.3, 1.8], step: 0.1}
  L: {range: [150, 700], step: 50}
  mean: {eq: k*L/100}
  t: {eq: exp(-mean), round: 0.0001, symbol: exp(-m)}
require: [1 < mean < 4]
given_data: false
steps:
  - passage: >
      Let $X$ be the number of flaws in $L = {{ L }}$ metres, at $k = {{ k }}$ in 100 m. Then
      $P(X = r) = \dfrac{e^{-m} m^r}{r!}$.
    eq: m = k*L/100
    marks: 1
  - {say: Exactly three, eq: P3 = t*m^3/factorial(3), symbol: P(X = 3), decimals: 4, marks: 1.5}
  - say: Fewer than two
    passage: $P(X < 2) = P(X = 0) + P(X = 1)$
    eq: P = t + t*m
    symbol: P(X < 2)
    decimals: 4
    marks: 1.5
answers:
  P3: {accept: 1%}
  P: {accept: 1%}
examples:
  - given: {k: 0.8, L: 250}
    expect: {P3: 0.1804, P: 0.4059}
