format: 1
id: mean-deviation-of-eight-values
subject: Basic Mathematics
topic: statistics
bloom: understand
marks: 4
family: mean-deviation
text: 'A machine stopped {{ x }} times in eight successive weeks. Find the mean deviation about the mean.'
given_data: false
given:
  x: {range: [3, 24], count: 8, distinct: true}
  n: {value: 8, implied: true}
require: ['Mod(sum(x), 8) == 0']
steps:
  - {say: The mean, eq: x_bar = sum(x)/n, marks: 1}
  - {columns: [x, dev: abs(x - x_bar)], totals: dev, marks: 2}
  - {say: The mean deviation, eq: MD = sum(abs(x - x_bar))/n, marks: 1}
examples:
  - {given: {x: [5, 9, 14, 20, 7, 11, 18, 12]}, expect: {x_bar: 12, MD: 4}}
