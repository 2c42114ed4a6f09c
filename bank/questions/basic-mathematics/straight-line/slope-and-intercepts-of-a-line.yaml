format: 1
id: slope-and-intercepts-of-a-line
subject: Basic Mathematics
topic: straight-line
bloom: remember
marks: 2
family: line-intercepts
exact: true
given_data: false
text: Find the slope of the line ${{ a }}x + {{ b }}y + {{ c }} = 0$, and its intercepts on both axes.
given:
  a: {range: [2, 7]}
  b: {range: [-7, 7], exclude: [-1, 0, 1]}
  k: {choices: [-2, -1, 1, 2], hidden: true}
  c: {eq: k*a*b}
require: ['gcd(a, b) == 1']
steps:
  - passage: Compare with $ax + by + c = 0$, so that $a = {{ a }}$, $b = {{ b }}$ and $c = {{ c }}$.
    say: Slope
    eq: m = -a/b
    marks: 1
  - {say: Intercept on the $x$ axis, eq: p = -c/a, marks: 0.5}
  - {say: Intercept on the $y$ axis, eq: q = -c/b, marks: 0.5}
answers: [m, p, q]
examples:
  - {given: {a: 3, b: -4, k: 1}, expect: {m: 3/4, p: 4, q: -3}}
