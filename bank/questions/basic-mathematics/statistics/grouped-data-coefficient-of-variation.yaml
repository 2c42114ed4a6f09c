format: 1
id: grouped-data-coefficient-of-variation
subject: Basic Mathematics
topic: statistics
bloom: apply
marks: 6
family: standard-deviation-grouped
text: |
  Find the mean, the standard deviation and the coefficient of variation of the units of electricity used in a day by 50 shops.
  {{ data }}
given:
  w: {choices: [2, 4, 6, 10], hidden: true}
  data:
    table:
      C: {head: Units used, classes: 5, width: w}
      f: {head: Shops, range: [4, 16], sum: 50}
require: ['f[3] > f[1]', 'f[3] > f[5]']
steps:
  - {columns: [C, x: mid(C), f, fx: f*x, fx2: f*x^2], totals: [N: f, fx, fx2], marks: 3}
  - {say: The mean, eq: x_bar = sum(f*x)/N, marks: 1}
  - {say: The standard deviation, eq: sigma = sqrt(sum(f*x^2)/N - x_bar^2), marks: 1}
  - {say: The coefficient of variation, eq: CV = sigma/x_bar*100, unit: '%', marks: 1}
answers: [x_bar, sigma, CV]
examples:
  - {given: {w: 10, f: [5, 8, 15, 16, 6]}, expect: {x_bar: 27, sigma: 11.489, CV: 42.55}}
