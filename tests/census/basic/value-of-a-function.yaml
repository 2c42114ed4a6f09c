marks: 2
exact: true
symbols: [x]
text: If $f(x) = {{ f }}$, find $f({{ p }}) + f({{ q }})$.
given:
  a: {range: [-5, 5], hidden: true}
  b: {range: [-9, 9], hidden: true}
  f: x^3 + a*x^2 + b
  p: {choices: [1/2, -1/2, 2/3]}
  q: {range: [-3, 3]}
steps:
  - {eq: "u = f.subs(x, p)", marks: 0.5}
  - {eq: "v = f.subs(x, q)", marks: 0.5}
  - {eq: S = u + v, marks: 1}
examples:
  - {given: {f: x^3 - 3*x^2 + 5, p: 1/2, q: 3}, expect: {S: 75/8}}
