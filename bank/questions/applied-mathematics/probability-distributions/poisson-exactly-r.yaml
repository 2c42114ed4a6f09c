format: 1
id: poisson-exactly-r
subject: Applied Mathematics
topic: probability-distributions
bloom: remember
marks: 2
text: >
  The number of calls that reach a help desk in a minute has a Poisson distribution with mean {{ m }}. Find the probability
  of exactly {{ r }} calls in a minute. Take $e^{-{{ m }}} = {{ t }}$.
given:
  m: {range: [1.2, 3.6], step: 0.1}
  r: {range: [2, 4]}
  t: {eq: exp(-m), round: 0.0001, symbol: exp(-m)}
require: [m != r]
steps:
  - say: Poisson distribution
    eq: P = t*m^r/factorial(r)
    symbol: P(X = r)
    decimals: 4
    marks: 2
    note: 1 mark for the formula with its values, and 1 mark for the result.
answers:
  P: {accept: 1%}
mistakes:
  - {name: left out the factorial, eq: P = t*m^r}
examples:
  - given: {m: 2.5, r: 3}
    expect: {t: 0.0821, P: 0.2138}
