format: 1
id: line-with-intercepts-in-a-ratio
subject: Basic Mathematics
topic: straight-line
bloom: apply
marks: 4
family: line-intercepts
exact: true
given_data: false
symbols: [x, y]
text: >-
  A line passes through $({{ x1 }}, {{ y1 }})$. Its intercept on the $y$ axis is {{ k }} times its intercept on the $x$
  axis, and neither is zero. Find the intercepts and the equation of the line.
given:
  k: {range: [2, 5]}
  x1: {range: [-4, 6], exclude: 0}
  n: {range: [-2, 3], exclude: 0, hidden: true}
  y1: {eq: n*k}
require: [abs(x1 + n) >= 2]
steps:
  - passage: Let the intercepts be $a$ and $ka$, with $k = {{ k }}$. The point lies on $\frac{x}{a} + \frac{y}{ka} = 1$, so
    eq: a = x1 + y1/k
    marks: 2
  - {say: The intercept on the $y$ axis, eq: b = k*a, marks: 0.5}
  - {say: The intercept form, eq: L = line(x/a + y/b = 1), symbol: none, marks: 1.5}
answers: [a, b, L]
examples:
  - {given: {k: 3, x1: 2, y1: 6}, expect: {a: 4, b: 12, L: 3*x + y - 12 = 0}}
