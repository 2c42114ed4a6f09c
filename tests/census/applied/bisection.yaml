marks: 4
symbols: [x]
text: Find a root of ${{ f }} = 0$ by the bisection method. Do three iterations.
given:
  p: {range: [1, 6], hidden: true}
  q: {range: [3, 19], hidden: true}
  f: {eq: x^3 - p*x - q}
steps:
  - {say: Where the root lies, bracket: f, marks: 1}
  - say: Bisection
    repeat:
      eq:
        - c = (a + b)/2
        - {when: f(a)*f(c) < 0, eq: b = c, otherwise: a = c}
      times: 3
    marks: 3
examples:
  - {given: {p: 2, q: 5}, expect: {a0: 2, b0: 3, c1: 2.5, c2: 2.25, c: 2.125}}
