marks: 4
exact: true
symbols: [x, y]
text: >
  Find the intercepts of the line ${{ a }}x + {{ b }}y + {{ c }} = 0$ on the axes, and the equation of the line whose
  intercepts are twice as long.
given:
  a: {range: [2, 7]}
  b: {range: [-7, 7], exclude: 0}
  c: {range: [-12, 12], exclude: 0}
steps:
  - {say: On the $x$ axis, eq: p = -c/a, marks: 1}
  - {say: On the $y$ axis, eq: q = -c/b, marks: 1}
  - {say: The intercept form, eq: L = line(x/(2*p) + y/(2*q) = 1), marks: 2}
answers: [p, q, L]
examples:
  - {given: {a: 2, b: 3, c: -5}, expect: {p: 5/2, q: 5/3, L: 2*x + 3*y = 10}}
