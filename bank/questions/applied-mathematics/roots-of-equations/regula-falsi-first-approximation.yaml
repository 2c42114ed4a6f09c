format: 1
id: regula-falsi-first-approximation
subject: Applied Mathematics
topic: roots-of-equations
bloom: remember
marks: 2
symbols: [x]
text: >
  A root of ${{ f }} = 0$ lies between {{ a0 }} and {{ b0 }}. Find its first approximation by the regula falsi method.
given:
  a0: {range: [1, 2]}
  b0: {eq: a0 + 1}
  p: {range: [1, 6], hidden: true}
  q: {range: [3, 44], hidden: true}
  f: x^3 + p*x - q
require: [a0^3 + p*a0 < q, q < b0^3 + p*b0]
given_data: false
steps:
  - say: Regula falsi method
    repeat:
      eq:
        - c = (a*f(b) - b*f(a))/(f(b) - f(a))
        - {when: f(a)*f(c) < 0, eq: b = c, otherwise: a = c}
      times: 1
    split: [1, 1]
examples:
  - given: {a0: 1, p: 2, q: 7}
    expect: {c: 1.4444}
