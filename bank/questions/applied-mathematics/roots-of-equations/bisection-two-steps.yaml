format: 1
id: bisection-two-steps
subject: Applied Mathematics
topic: roots-of-equations
bloom: understand
marks: 2
symbols: [x]
text: A root of ${{ f }} = 0$ lies between {{ a0 }} and {{ b0 }}. Find its first two approximations by the bisection method.
given:
  a0: {range: [1, 5]}
  b0: {eq: a0 + 1}
  p: {range: [1, 4], hidden: true}
  q: {range: [3, 50], hidden: true}
  f: x^2 + p*x - q
require: [a0^2 + p*a0 < q, q < b0^2 + p*b0]
given_data: false
steps:
  - say: Bisection method
    repeat:
      eq:
        - c = (a + b)/2
        - {when: f(a)*f(c) < 0, eq: b = c, otherwise: a = c}
      times: 2
    marks: 2
answers: [c1, c2]
examples:
  - given: {a0: 2, p: 1, q: 10}
    expect: {c1: 2.5, c2: 2.75}
