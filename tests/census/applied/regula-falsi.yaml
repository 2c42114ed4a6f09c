marks: 4
symbols: [x]
text: Find a root of ${{ f }} = 0$ by the regula falsi method. Do three iterations.
given:
  p: {range: [1, 6], hidden: true}
  q: {range: [3, 19], hidden: true}
  f: {eq: x^3 - p*x - q}
steps:
  - {say: Where the root lies, bracket: f, marks: 1}
  - say: Regula falsi
    repeat:
      eq:
        - c = (a*f(b) - b*f(a))/(f(b) - f(a))
        - {when: f(a)*f(c) < 0, eq: b = c, otherwise: a = c}
      times: 3
    marks: 3
examples:
  - {given: {p: 2, q: 5}, expect: {c1: 2.0588, c2: 2.0813, c: 2.0896}}
