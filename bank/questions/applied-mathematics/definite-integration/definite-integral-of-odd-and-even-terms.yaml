format: 1
id: definite-integral-of-odd-and-even-terms
subject: Applied Mathematics
topic: definite-integration
bloom: understand
marks: 4
exact: true
logarithm: log
symbols: [x]
text: >
  Use the properties of odd and even functions to evaluate
  $\displaystyle\int_{ -{{ a }} }^{ {{ a }} } \left({{ f }} + {{ g }}\right) dx$.
given:
  a: {range: [1, 3]}
  n: {choices: [3, 5, 7], hidden: true}
  k: {range: [2, 5], hidden: true}
  p: {choices: [3, 6, 9], hidden: true}
  q: {range: [1, 7], hidden: true}
  f: x^n*cos(k*x)
  g: p*x^2 + q
steps:
  - say: The odd term
    eq: I1 = integrate(f, (x, -a, a))
    by: odd or even
    marks: 1.5
  - say: The even terms
    eq: I2 = integrate(g, (x, -a, a))
    by: odd or even
    marks: 2
  - {eq: I = I1 + I2, marks: 0.5}
examples:
  - given: {a: 2, n: 3, k: 2, p: 3, q: 1}
    expect:
      I: 20
