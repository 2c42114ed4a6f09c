format: 1
id: poisson-more-than-two
subject: Applied Mathematics
topic: probability-distributions
bloom: understand
marks: 4
family: poisson-tail
text: >
  A soldered joint fails its test with probability {{ p }}. A circuit board has {{ n }} joints. Use the Poisson distribution
  to find the probability that more than two of them fail. Take $e^{-{{ mean }}} = {{ t }}$.
given:
  p: {range: [0.001, 0.008], step: 0.001}
  n: {range: [200, 2000], step: 100}
  mean: {eq: n*p, decimals: 1}
  t: {eq: exp(-mean), round: 0.0001, symbol: exp(-m)}
require: [1.1 < mean < 4.1]
given_data: false
steps:
  - passage: >
      Let $X$ be the number of joints that fail. As $n$ is large and $p$ is small, it has a Poisson distribution:
      $P(X = r) = \dfrac{e^{-m} m^r}{r!}$.
    eq: m = n*p
    exact: true
    marks: 1
  - {eq: P0 = t, symbol: P(X = 0), decimals: 4, marks: 0.5}
  - {eq: P1 = t*m, symbol: P(X = 1), decimals: 4, marks: 0.5}
  - {eq: P2 = t*m^2/factorial(2), symbol: P(X = 2), decimals: 4, marks: 1}
  - {say: More than two, eq: P = 1 - (P0 + P1 + P2), symbol: P(X > 2), marks: 1}
mistakes:
  - {name: found the probability of two or more, eq: P = 1 - (P0 + P1)}
examples:
  - given: {p: 0.004, n: 500}
    expect: {t: 0.1353, P: 0.3235}
