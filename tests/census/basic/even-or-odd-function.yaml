marks: 2
exact: true
symbols: [x]
text: State whether $f(x) = {{ f }}$ is even or odd.
given:
  a: {range: [2, 7], hidden: true}
  b: {range: [2, 7], hidden: true}
  f: {choices: [a*x^4 - b*x^2 + cos(x), a*x^3 + b*sin(x), (exp(a*x) + exp(-a*x))/b, x^3 + a*x^2]}
steps:
  - {eq: "kind = parity(f, x)", split: [1, 0.5, 0.5], by: even or odd}
examples:
  - {given: {f: 3*x^4 + cos(x)}, expect: {kind: even}}
  - {given: {f: x^3 + 4*sin(x)}, expect: {kind: odd}}
  - {given: {f: x^3 + 2*x^2}, expect: {kind: neither even nor odd}}
