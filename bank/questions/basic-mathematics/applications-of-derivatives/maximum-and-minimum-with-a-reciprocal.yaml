format: 1
id: maximum-and-minimum-with-a-reciprocal
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: understand
marks: 4
family: extremes-of-a-function
exact: true
symbols: [x]
text: Find the local maximum and minimum values of $y = {{ y }}$, where $x \ne 0$.
given:
  a: {range: [1, 4], hidden: true}
  r: {range: [2, 5], hidden: true}
  c: {range: [1, 9], hidden: true}
  b: {eq: a*r^2, hidden: true}
  y: a*x + c + b/x
steps:
  - {eq: 'diff(y, x) = 0', find: [y_max, y_min], by: maxima and minima, plausible: [-50, 50], marks: 4}
answers: [y_max, y_min]
examples:
  - {given: {a: 2, r: 3, c: 1}, expect: {y_max: -11, y_min: 13}}
