format: 1
id: regula-falsi-curve-meets-line
subject: Applied Mathematics
topic: roots-of-equations
bloom: apply
marks: 6
family: regula-falsi
symbols: [x]
text: >
  The curve $y = x^3$ meets the line $y = {{ q }} - {{ p }}x$ at one point. Find its $x$-coordinate by four iterations of
  the regula falsi method. Start from the two consecutive integers between which it lies, and work to four decimal places.
given:
  p: {range: [1, 6]}
  q: {range: [4, 35]}
  f: {eq: x^3 + p*x - q, implied: true}
require: [q > 1 + p, q != 8 + 2*p, q < 27 + 3*p]
given_data: false
steps:
  - say: The equation
    passage: Where they meet, $x^3 = {{ q }} - {{ p }}x$, so ${{ f }} = 0$.
    marks: 1
  - {say: Locate the root, bracket: f, marks: 1}
  - say: Regula falsi method
    repeat:
      eq:
        - c = (a*f(b) - b*f(a))/(f(b) - f(a))
        - {when: f(a)*f(c) < 0, eq: b = c, otherwise: a = c}
      times: 4
    marks: 4
examples:
  - given: {p: 3, q: 9}
    expect: {c1: 1.5, c2: 1.5918, c3: 1.6068, c: 1.6092}
