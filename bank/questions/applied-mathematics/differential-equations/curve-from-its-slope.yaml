format: 1
id: curve-from-its-slope
subject: Applied Mathematics
topic: differential-equations
bloom: apply
marks: 4
exact: true
logarithm: log
symbols: [x, y]
text: >
  The slope of a curve at any point $(x, y)$ is $\displaystyle {{ f }}$. The curve passes through $({{ x0 }}, {{ y0 }})$. Find
  its equation.
given:
  a: {choices: [2, 4, 6], hidden: true}
  b: {range: [-5, 5], exclude: [0], hidden: true}
  k: {range: [1, 5], hidden: true}
  x0: {range: [1, 3]}
  y0: {range: [1, 4]}
  f: (a*x + b)/(2*y + k)
given_data: false
steps:
  - passage: The slope is $\dfrac{dy}{dx}$.
    eq: 'S = dsolve(dy/dx = f, ics={y(x0): y0})'
    by: separable
    marks: 4
examples:
  - given: {a: 2, b: 3, k: 1, x0: 1, y0: 2}
    expect:
      S: y^2 + y = x^2 + 3*x + 2
