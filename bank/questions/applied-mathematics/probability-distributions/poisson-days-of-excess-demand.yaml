format: 1
id: poisson-days-of-excess-demand
subject: Applied Mathematics
topic: probability-distributions
bloom: apply
marks: 6
family: poisson-tail
text: |
  A firm hires out two cranes by the day. The number of requests in a day has a Poisson distribution with mean {{ m }}.
  Out of {{ N }} working days, on how many would you expect that

  1. neither crane is hired
  2. some request has to be refused?

  Take $e^{-{{ m }}} = {{ t }}$.
given:
  m: {range: [1.1, 2.8], step: 0.1}
  N: {choices: [200, 240, 250, 280, 300]}
  t: {eq: exp(-m), round: 0.0001, symbol: exp(-m)}
given_data: false
steps:
  - passage: >
      Let $X$ be the number of requests in a day. Then $P(X = r) = \dfrac{e^{-m} m^r}{r!}$, with $m = {{ m }}$.
    marks: 1
  - part: Neither crane is hired
    steps:
      - {eq: P0 = t, symbol: P(X = 0), decimals: 4, marks: 1}
      - {eq: n1 = N*P0, exact: true, round: whole, marks: 0.5}
  - part: Some request is refused
    steps:
      - passage: This happens if there are more than two requests.
        eq: [P1 = t*m, P2 = t*m^2/factorial(2)]
        symbol: {P1: P(X = 1), P2: P(X = 2)}
        decimals: 4
        marks: 2
      - {eq: P = 1 - (P0 + P1 + P2), symbol: P(X > 2), marks: 1}
      - {eq: n2 = N*P, exact: true, round: whole, marks: 0.5}
answers: {n1: {accept: 1}, n2: {accept: 1}}
examples:
  - given: {m: 1.6, N: 250}
    expect: {n1: 50, n2: 54}
