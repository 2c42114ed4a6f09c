marks: 2
exact: true
text: Evaluate $\log_{ {{ a }} } {{ M }} + \log_{ {{ b }} } {{ N }}$.
given:
  a: {choices: [2, 3]}
  b: {choices: [4, 5]}
  i: {range: [2, 5], hidden: true}
  k: {choices: [-2, -1, 2, 3], hidden: true}
  M: {eq: a^i}
  N: {eq: b^k}
steps:
  - {eq: "S = log(M, a) + log(N, b)", marks: 2}
examples:
  - {given: {a: 3, b: 5, M: 81, N: 1/25}, expect: {S: 2}}
