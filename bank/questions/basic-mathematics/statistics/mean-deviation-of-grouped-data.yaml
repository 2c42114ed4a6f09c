format: 1
id: mean-deviation-of-grouped-data
subject: Basic Mathematics
topic: statistics
bloom: understand
marks: 6
family: mean-deviation
text: |
  The table gives the times that 50 repairs took. Find the mean time, and the mean deviation about the mean.
  {{ data }}
given:
  first: {choices: [0, 10, 20, 30], hidden: true}
  data:
    table:
      C: {head: Time in minutes, classes: 5, start: first, width: 10}
      f: {head: Repairs, range: [4, 16], sum: 50}
require: ['f[3] > f[1]', 'f[3] > f[5]']
steps:
  - {columns: [C, x: mid(C), f, fx: f*x], totals: [N: f, fx], marks: 2}
  - {say: The mean, eq: x_bar = sum(f*x)/N, marks: 1}
  - {columns: [x, f, dev: abs(x - x_bar), fd: f*abs(x - x_bar)], totals: fd, marks: 2}
  - {say: The mean deviation, eq: MD = sum(fd)/N, marks: 1}
answers: [x_bar, MD]
examples:
  - {given: {first: 0, f: [5, 8, 15, 16, 6]}, expect: {x_bar: 27, MD: 9.44}}
