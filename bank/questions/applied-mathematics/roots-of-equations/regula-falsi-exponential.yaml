format: 1
id: regula-falsi-exponential
subject: Applied Mathematics
topic: roots-of-equations
bloom: apply
marks: 4
family: regula-falsi
symbols: [x]
text: >
  Find the real root of ${{ f }} = 0$ by three iterations of the regula falsi method. Start from the two consecutive
  integers between which it lies, and work to four decimal places.
given:
  p: {range: [1, 5], hidden: true}
  q: {range: [5, 24], hidden: true}
  f: exp(x) + p*x - q
require: [q > 3 + p, q < 20 + 3*p]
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
  - given: {p: 2, q: 8}
    expect: {c1: 1.492, c2: 1.5651, c: 1.5759}
