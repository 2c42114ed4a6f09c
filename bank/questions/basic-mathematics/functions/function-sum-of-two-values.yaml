format: 1
id: function-sum-of-two-values
subject: Basic Mathematics
topic: functions
bloom: remember
marks: 2
family: function-value
exact: true
symbols: [x]
text: If $f(x) = {{ f }}$, find $f({{ p }}) + f({{ q }})$.
given:
  a: {range: [2, 4], hidden: true}
  b: {range: [-6, 6], exclude: 0, hidden: true}
  c: {range: [-9, 9], exclude: 0, hidden: true}
  f: a*x^2 + b*x + c
  p: {range: [2, 4]}
  q: {range: [-3, -1]}
  u: {eq: a*p^2 + b*p + c, hidden: true}
  v: {eq: a*q^2 + b*q + c, hidden: true}
  total: {eq: u + v, hidden: true}
require: [p != -q]
steps:
  - {say: 'The value $f({{ p }})$', lines: [a*p^2 + b*p + c, u], marks: 0.5}
  - {say: 'The value $f({{ q }})$', lines: [a*q^2 + b*q + c, v], marks: 0.5}
  - {say: Their sum, lines: [u + v, total], result: S, symbol: none, marks: 1}
examples:
  - {given: {a: 2, b: -3, c: 4, p: 3, q: -2}, expect: {S: 31}}
