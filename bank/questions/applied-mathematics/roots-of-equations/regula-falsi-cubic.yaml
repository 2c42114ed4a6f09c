format: 1
id: regula-falsi-cubic
subject: Applied Mathematics
topic: roots-of-equations
bloom: understand
marks: 4
family: regula-falsi
symbols: [x]
text: >
  Find the positive root of ${{ f }} = 0$ by three iterations of the regula falsi method. Start from the two
  consecutive integers between which it lies, and work to four decimal places.
given:
  p: {range: [1, 4], hidden: true}
  q: {range: [4, 40], hidden: true}
  f: x^3 + p*x^2 - q
require: [q > 1 + p, q != 8 + 4*p, q < 27 + 9*p]
given_data: false
steps:
  - {say: Locate the root, bracket: f, marks: 1}
  - say: Regula falsi method
    repeat:
      eq:
        - c = (a*f(b) - b*f(a))/(f(b) - f(a))
        - {when: f(a)*f(c) < 0, eq: b = c, otherwise: a = c}
      times: 3
    marks: 3
examples:
  - given: {p: 2, q: 9}
    expect: {c1: 1.4615, c2: 1.562, c: 1.5805}
