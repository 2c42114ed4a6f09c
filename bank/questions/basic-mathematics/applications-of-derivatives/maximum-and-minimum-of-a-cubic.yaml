format: 1
id: maximum-and-minimum-of-a-cubic
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: apply
marks: 6
family: extremes-of-a-function
also_for: [4]
exact: true
symbols: [x]
text: Find the local maximum and minimum values of $y = {{ y }}$, and the values of $x$ at which they occur.
given:
  p: {range: [-4, 2], exclude: 0, hidden: true}
  gap: {choices: [2, 4, 6], hidden: true}
  q: {eq: p + gap, hidden: true}
  c: {range: [-9, 12], exclude: 0, hidden: true}
  y: x^3 - 3*(p + q)/2*x^2 + 3*p*q*x + c
require: [q != 0, p + q != 0, q <= 5]
steps:
  - {eq: 'diff(y, x) = 0', find: [x_max, y_max, x_min, y_min], by: maxima and minima, plausible: [-150, 150], marks: 6}
answers: [x_max, y_max, x_min, y_min]
examples:
  - {given: {p: 1, gap: 2, c: 5}, expect: {x_max: 1, y_max: 9, x_min: 3, y_min: 5}}
