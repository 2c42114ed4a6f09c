marks: 2
exact: true
text: If $\sin A = {{ s }}$, find $\sin 3A$.
given:
  s: {choices: [1/3, 2/3, 1/4, 3/4, 2/5, 3/5, 4/5]}
steps:
  - {eq: t = 3*s - 4*s^3, symbol: sin(3*A), marks: 2}
examples:
  - {given: {s: 3/5}, expect: {t: 117/125}}
