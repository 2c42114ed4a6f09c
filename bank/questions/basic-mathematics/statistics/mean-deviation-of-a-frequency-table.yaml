format: 1
id: mean-deviation-of-a-frequency-table
subject: Basic Mathematics
topic: statistics
bloom: understand
marks: 4
family: mean-deviation
text: |
  Find the mean deviation about the mean of this distribution.
  {{ data }}
given:
  first: {range: [2, 10], hidden: true}
  w: {range: [2, 3], hidden: true}
  place: {items: [0, 1, 2, 3, 4], hidden: true}
  data:
    table:
      x: {eq: first + w*place}
      f: {range: [1, 7], count: 5, sum: 20}
steps:
  - {columns: [x, f, fx: f*x], totals: [N: f, fx], marks: 1}
  - {say: The mean, eq: x_bar = sum(f*x)/N, marks: 1}
  - {columns: [x, f, dev: abs(x - x_bar), fd: f*abs(x - x_bar)], totals: fd, marks: 1}
  - {say: The mean deviation, eq: MD = sum(fd)/N, marks: 1}
examples:
  - {given: {first: 2, w: 2, f: [2, 5, 6, 5, 2]}, expect: {x_bar: 6, MD: 1.8}}
