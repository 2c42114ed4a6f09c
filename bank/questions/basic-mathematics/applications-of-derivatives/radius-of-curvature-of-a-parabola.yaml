format: 1
id: radius-of-curvature-of-a-parabola
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: understand
marks: 4
family: radius-of-curvature
exact: true
symbols: [x]
text: Find the radius of curvature of the curve $y = {{ y }}$ at $x = {{ x0 }}$.
given:
  a: {range: [1, 4], hidden: true}
  slope: {choices: [-3, -2, -1, 1, 2, 3], hidden: true}
  x0: {range: [-2, 2], exclude: 0}
  c: {range: [1, 7], hidden: true}
  b: {eq: slope - 2*a*x0, hidden: true}
  y: a*x^2 + b*x + c
require: [b != 0]
steps:
  - {say: The first derivative, eq: 'y1 = diff(y, x)', marks: 1}
  - {say: The second derivative, eq: 'y2 = diff(y1, x)', marks: 1}
  - {say: The first derivative at the point, eq: 'p = at(y1, x, x0)', marks: 0.5}
  - {say: The second derivative is the same at every point, eq: 'q = at(y2, x, x0)'}
  - {say: The radius of curvature, eq: rho = (1 + p^2)^(3/2)/abs(q), decimal: true, marks: 1.5}
examples:
  - {given: {y: x^2 - 2*x + 3, x0: 2}, expect: {rho: 5*sqrt(5)/2}}
