format: 1
id: standard-deviation-of-a-frequency-table
subject: Basic Mathematics
topic: statistics
bloom: understand
marks: 4
family: standard-deviation-grouped
text: |
  The table shows the numbers of faulty items in 40 boxes. Find the mean and the standard deviation.
  {{ data }}
given:
  data:
    table:
      x: {head: Faulty items, items: [1, 2, 3, 4, 5]}
      f: {head: Boxes, range: [3, 13], sum: 40}
steps:
  - {columns: [x, f, fx: f*x, fx2: f*x^2], totals: [N: f, fx, fx2], marks: 2}
  - {say: The mean, eq: x_bar = sum(f*x)/N, marks: 1}
  - {say: The standard deviation, eq: sigma = sqrt(sum(f*x^2)/N - x_bar^2), marks: 1}
answers: [x_bar, sigma]
examples:
  - {given: {f: [5, 9, 12, 9, 5]}, expect: {x_bar: 3, sigma: 1.2042}}
