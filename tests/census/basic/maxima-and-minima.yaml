marks: 6
exact: true
symbols: [x]
text: Find the maximum and minimum values of $y = {{ y }}$.
given:
  p: {range: [-2, 1], hidden: true}
  q: {range: [2, 6], hidden: true}
  c: {range: [-20, 20], step: 5, hidden: true}
  y: {eq: 2*x^3 - 3*(p + q)*x^2 + 6*p*q*x + c}
steps:
  - {eq: "diff(y, x) = 0", find: [x_max, y_max, x_min, y_min], by: maxima and minima, marks: 6}
answers: [y_max, y_min]
examples:
  - {given: {p: 1, q: 6, c: -20}, expect: {x_max: 1, y_max: -3, x_min: 6, y_min: -128}}
