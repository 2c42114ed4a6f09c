format: 1
id: radius-of-curvature-of-a-hyperbola
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: apply
marks: 6
family: radius-of-curvature
exact: true
symbols: [x]
text: Find the radius of curvature of the curve $xy = {{ c }}$ at the point $({{ x0 }}, {{ y0 }})$.
given:
  x0: {range: [-6, 6], exclude: [-1, 0, 1]}
  slope: {choices: [-3, -2, -1/2, 1/2, 2, 3, 3/4, 4/3, -3/4, -4/3, 3/2, -3/2], hidden: true}
  y0: {eq: -slope*x0}
  c: {eq: x0*y0}
require: [y0 == floor(y0)]
steps:
  - {say: Write $y$ in terms of $x$, eq: y = c/x, marks: 0.5}
  - {say: The first derivative, eq: 'y1 = diff(y, x)', marks: 1}
  - {say: The second derivative, eq: 'y2 = diff(y1, x)', marks: 1}
  - {say: The first derivative at the point, eq: 'p = at(y1, x, x0)', marks: 0.5}
  - {say: The second derivative at the point, eq: 'q = at(y2, x, x0)', marks: 1}
  - {say: The radius of curvature, eq: rho = (1 + p^2)^(3/2)/abs(q), decimal: true, marks: 2}
examples:
  - {given: {x0: 4, slope: -3/4}, expect: {rho: 125/24}}
