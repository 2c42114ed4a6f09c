format: 1
id: function-even-or-odd
subject: Basic Mathematics
topic: functions
bloom: remember
marks: 2
family: even-or-odd
exact: true
symbols: [x]
text: Test whether $f(x) = {{ f }}$ is an even or an odd function.
given:
  a: {range: [2, 7], hidden: true}
  b: {range: [2, 9], hidden: true}
  f: {choices: [a*x^4 + b*x*sin(x), a*x^3 - b*x*cos(x), a*x^2 - b*cos(x), a*x^5 + b*tan(x)]}
steps:
  - {eq: 'function = parity(f, x)', by: even or odd, split: [1, 0.5, 0.5]}
examples:
  - {given: {f: 2*x^4 + 3*x*sin(x)}, expect: {function: even}}
  - {given: {f: 2*x^3 - 3*x*cos(x)}, expect: {function: odd}}
