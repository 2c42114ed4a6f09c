format: 1
id: poisson-mean-from-a-ratio
subject: Applied Mathematics
topic: probability-distributions
bloom: apply
marks: 4
text: >
  A Poisson variable $X$ has $P(X = {{ s }}) = {{ k }}\,P(X = {{ r }})$. Find its mean, and $P(X = {{ j }})$. Take
  $e^{-2} = 0.1353$, $e^{-3} = 0.0498$ or $e^{-4} = 0.0183$, as needed.
exact: true
given:
  mean: {range: [2, 4], hidden: true}
  r: {range: [1, 7]}
  s: {eq: r + 1}
  k: {eq: mean/s}
  j: {range: [2, 6]}
  t: {eq: exp(-mean), round: 0.0001, symbol: exp(-m), implied: true}
require: [j != r, j != s, k != 1]
given_data: false
steps:
  - passage: >
      As $P(X = r) = \dfrac{e^{-m} m^r}{r!}$, the condition is
      $\dfrac{e^{-m} m^{ {{ s }} }}{ {{ s }}!} = {{ k }}\,\dfrac{e^{-m} m^{ {{ r }} }}{ {{ r }}!}$.
    marks: 1
  - passage: Cancelling the common factors leaves $\dfrac{m}{s} = k$, with $s = {{ s }}$ and $k = {{ k }}$.
    eq: m = s*k
    marks: 1.5
  - passage: Put $j = {{ j }}$.
    eq: P = t*m^j/factorial(j)
    symbol: P(X = j)
    decimals: 4
    marks: 1.5
answers:
  m:
  P: {accept: 1%}
examples:
  - given: {mean: 3, r: 1, j: 4}
    expect: {m: 3, P: 0.1681}
