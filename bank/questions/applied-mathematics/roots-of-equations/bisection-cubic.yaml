format: 1
id: bisection-cubic
subject: Applied Mathematics
topic: roots-of-equations
bloom: understand
marks: 4
family: bisection
symbols: [x]
text: >
  Find the positive root of ${{ f }} = 0$ by three iterations of the bisection method. Start from the two consecutive
  integers between which it lies.
given:
  p: {range: [1, 8], hidden: true}
  q: {range: [3, 30], hidden: true}
  f: x^3 - p*x - q
require: [q != 8 - 2*p, q != 27 - 3*p]
given_data: false
steps:
  - {say: Locate the root, bracket: f, marks: 1}
  - say: Bisection method
    repeat:
      eq:
        - c = (a + b)/2
        - {when: f(a)*f(c) < 0, eq: b = c, otherwise: a = c}
      times: 3
    marks: 3
examples:
  - given: {p: 3, q: 7}
    expect: {c1: 2.5, c2: 2.25, c: 2.375}
