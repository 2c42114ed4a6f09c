format: 1
id: corrected-mean-and-standard-deviation
subject: Basic Mathematics
topic: statistics
bloom: apply
marks: 4
text: >-
  The mean and the standard deviation of {{ n }} readings were found to be {{ m }} and {{ s }}. One reading had been
  copied as {{ w }} in place of {{ r }}. Find the correct mean and standard deviation.
given:
  n: {choices: [10, 20]}
  m: {range: [20, 40]}
  s: {range: [5, 8]}
  low: {range: [6, 9], hidden: true}
  error: {choices: [10, 12, 14], hidden: true}
  w: {eq: m - low}
  r: {eq: w + error}
require: [error != 2*low]
steps:
  - {say: The correct sum of the readings, eq: S = n*m - w + r, symbol: sum(x), marks: 0.5}
  - {say: The correct mean, eq: x_bar = S/n, marks: 1}
  - {say: The correct sum of their squares, eq: Q = n*(s^2 + m^2) - w^2 + r^2, symbol: sum(x^2), marks: 1.5}
  - {say: The correct standard deviation, eq: sigma = sqrt(Q/n - x_bar^2), marks: 1}
answers: [x_bar, sigma]
examples:
  - {given: {n: 10, m: 20, s: 5, low: 8, error: 10}, expect: {x_bar: 21, sigma: 4.2426}}
