format: 1
id: variance-of-grouped-data
subject: Basic Mathematics
topic: statistics
bloom: understand
marks: 4
family: standard-deviation-grouped
text: |
  Find the variance of the lengths of these 20 offcuts.
  {{ data }}
given:
  w: {choices: [2, 4, 6, 10], hidden: true}
  data:
    table:
      C: {head: Length in cm, classes: 4, width: w}
      f: {head: Offcuts, range: [2, 8], sum: 20}
steps:
  - {columns: [C, x: mid(C), f, fx: f*x, fx2: f*x^2], totals: [N: f, fx, fx2], marks: 2}
  - {say: The mean, eq: x_bar = sum(f*x)/N, marks: 1}
  - {say: The variance, eq: v = sum(f*x^2)/N - x_bar^2, symbol: sigma^2, marks: 1}
examples:
  - {given: {w: 2, f: [4, 6, 6, 4]}, expect: {x_bar: 4, v: 4.2}}
