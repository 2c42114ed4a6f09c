marks: 4
text: Find the mean deviation about the mean of {{ x }}.
given:
  x: {range: [3, 25], count: 8}
steps:
  - {say: Mean, eq: x_bar = mean(x), marks: 1}
  - columns: {x: , dev: abs(x - x_bar)}
    totals: dev
    marks: 2
  - {say: Mean deviation, eq: MD = sum(abs(x - x_bar))/count(x), marks: 1}
examples:
  - {given: {x: [6, 7, 10, 12, 13, 4, 8, 12]}, expect: {x_bar: 9, sum_dev: 22, MD: 2.75}}
