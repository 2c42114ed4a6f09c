format: 1
id: radius-of-curvature-of-a-bent-beam
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: apply
marks: 4
family: radius-of-curvature
exact: true
symbols: [x]
text: A strip of spring steel is bent into the curve $y = {{ y }}$. Find its radius of curvature at $x = {{ x0 }}$.
given:
  a: {range: [1, 8], hidden: true}
  b: {range: [1, 4], hidden: true}
  y: a*cos(x) + b*cos(2*x)
  x0: {choices: [pi/2, 3*pi/2]}
steps:
  - {say: The first derivative, eq: 'y1 = diff(y, x)', marks: 1}
  - {say: The second derivative, eq: 'y2 = diff(y1, x)', marks: 1}
  - {say: The first derivative at the point, eq: 'p = at(y1, x, x0)', marks: 0.5}
  - {say: The second derivative at the point, eq: 'q = at(y2, x, x0)', marks: 0.5}
  - {say: The radius of curvature, eq: rho = (1 + p^2)^(3/2)/abs(q), decimal: true, marks: 1}
examples:
  - {given: {a: 2, b: 1, x0: pi/2}, expect: {rho: 5*sqrt(5)/4}}
