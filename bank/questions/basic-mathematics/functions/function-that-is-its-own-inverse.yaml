format: 1
id: function-that-is-its-own-inverse
subject: Basic Mathematics
topic: functions
bloom: understand
marks: 4
symbols: [x]
text: If $f(x) = {{ f }}$ and $t = f(x)$, show that $f(t) = x$.
given:
  a: {range: [2, 6], hidden: true}
  b: {range: [1, 7], hidden: true}
  c: {range: [2, 7], hidden: true}
  f: {eq: (a*x + b)/(c*x - a)}
require: ['gcd(a, b, c) == 1']
steps:
  - passage: Put $t$ for $x$ in the formula for $f$. Then $f(t)$ is
    lines:
      - {eq: (a*((a*x + b)/(c*x - a)) + b)/(c*((a*x + b)/(c*x - a)) - a), marks: 1}
      - {eq: (a*(a*x + b) + b*(c*x - a))/(c*(a*x + b) - a*(c*x - a)), why: clearing the inner fractions, marks: 1}
      - {eq: (a^2*x + a*b + b*c*x - a*b)/(a*c*x + b*c - a*c*x + a^2), marks: 1}
      - {eq: x, why: the other terms cancel, marks: 1}
    so: Hence $f(t) = x$.
