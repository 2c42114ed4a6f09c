format: 1
id: standard-deviation-of-six-values
subject: Basic Mathematics
topic: statistics
bloom: understand
marks: 4
family: standard-deviation-ungrouped
text: 'Six test pieces have the hardness numbers {{ x }}. Find the variance and the standard deviation of these six values.'
given_data: false
given:
  x: {range: [40, 58], count: 6, distinct: true}
  n: {value: 6, implied: true}
require: ['Mod(sum(x), 6) == 0']
steps:
  - {say: The mean, eq: x_bar = sum(x)/n, marks: 1}
  - {columns: [x, d: x - x_bar, square: d^2], totals: square, marks: 1.5}
  - {say: The variance, eq: v = sum(d^2)/n, marks: 1}
  - {say: The standard deviation, eq: sigma = sqrt(v), marks: 0.5}
answers: [v, sigma]
examples:
  - {given: {x: [44, 50, 46, 53, 41, 48]}, expect: {x_bar: 47, v: 15.333, sigma: 3.916}}
