marks: 4
exact: true
symbols: [x]
text: Find the radius of curvature of $y = {{ y }}$ at $x = {{ x0 }}$.
given:
  a: {range: [1, 4], hidden: true}
  b: {range: [1, 3], hidden: true}
  y: a*sin(x) - b*sin(2*x)
  x0: {choices: [pi/2, 3*pi/2]}
steps:
  - {say: First derivative, eq: "y1 = diff(y, x)", marks: 1}
  - {say: Second derivative, eq: "y2 = diff(y1, x)", marks: 1}
  - {say: At the point, eq: ["p = y1.subs(x, x0)", "q = y2.subs(x, x0)"], marks: 1}
  - {say: Radius of curvature, eq: rho = (1 + p^2)^(3/2)/abs(q), marks: 1}
examples:
  - {given: {y: 2*sin(x) - sin(2*x), x0: pi/2}, expect: {rho: 5*sqrt(5)/2}}
