format: 1
id: integrating-factor-of-a-linear-equation
subject: Applied Mathematics
topic: differential-equations
bloom: remember
marks: 2
family: linear-in-powers
exact: true
logarithm: log
symbols: [x, y]
text: Find the integrating factor of $\displaystyle {{ E }}$.
given:
  k: {range: [2, 9], hidden: true}
  n: {range: [2, 5], hidden: true}
  a: {range: [2, 5], hidden: true}
  E: dy/dx + k*y/x = a*x^n
  P: {eq: k/x, implied: true}
given_data: false
steps:
  - passage: The equation is linear, of the form $\dfrac{dy}{dx} + Py = Q$, with $\displaystyle P = {{ P }}$.
    marks: 0.5
  - say: Integrating factor
    eq: F = exp(integrate(P, x))
    symbol: IF
    marks: 1.5
examples:
  - given: {k: 3, n: 2, a: 2}
    expect:
      F: x^3
