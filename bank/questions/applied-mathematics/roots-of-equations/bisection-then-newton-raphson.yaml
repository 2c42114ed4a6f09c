format: 1
id: bisection-then-newton-raphson
subject: Applied Mathematics
topic: roots-of-equations
bloom: apply
marks: 6
family: bisection
symbols: [x]
text: |
  The equation ${{ f }} = 0$ has one real root.

  1. Find the two consecutive integers between which it lies, and do two iterations of the bisection method.
  2. Starting from the second midpoint, improve the root by two iterations of the Newton–Raphson method. Work to four
     decimal places.
given:
  p: {range: [1, 3], hidden: true}
  q: {range: [2, 30], hidden: true}
  f: x^3 - p*x^2 - q
require: [q != 8 - 4*p, q != 27 - 9*p, q != 64 - 16*p]
given_data: false
steps:
  - part: Bisection
    steps:
      - {say: Locate the root, bracket: f, marks: 1}
      - repeat:
          eq:
            - c = (a + b)/2
            - {when: f(a)*f(c) < 0, eq: b = c, otherwise: a = c}
          times: 2
        marks: 2
  - part: Newton–Raphson method
    steps:
      - repeat: {start: {x: c}, eq: x = x - f(x)/f'(x), times: 2}
        split: [1, 1, 1]
answers: [c, x]
examples:
  - given: {p: 2, q: 4}
    expect: {c1: 2.5, c: 2.75, x1: 2.607, x: 2.5944}
