marks: 4
symbols: [a, b]
text: If $a^2 + b^2 = {{ k }}ab$, with $a$ and $b$ positive, prove that $\log\frac{a + b}{ {{ n }} } = \frac{1}{2}(\log a + \log b)$.
given:
  n: {range: [3, 7]}
  k: {eq: n^2 - 2}
steps:
  - assume: [a > 0, b > 0, a^2 + b^2 = k*a*b]
    prove: log((a + b)/n) = (log(a) + log(b))/2
    lines:
      - {eq: a^2 + 2*a*b + b^2 = n^2*a*b, why: adding $2ab$ to both sides, marks: 1}
      - {eq: ((a + b)/n)^2 = a*b, marks: 1}
      - {eq: 2*log((a + b)/n) = log(a) + log(b), why: taking logarithms, marks: 2}
