format: 1
id: grouped-data-by-step-deviations
subject: Basic Mathematics
topic: statistics
bloom: apply
marks: 6
family: standard-deviation-grouped
text: |
  The table gives the lives of 100 lamps. Taking {{ A }} as the assumed mean, find the mean, the standard deviation and
  the variance by the step-deviation method.
  {{ data }}
given_data: false
given:
  h: {choices: [20, 40, 50], implied: true}
  first: {range: [600, 1200], step: 100, hidden: true}
  A: {eq: first + 5*h/2}
  data:
    table:
      C: {head: Life in hours, classes: 5, start: first, width: h}
      f: {head: Lamps, range: [8, 32], sum: 100}
require: ['f[3] > f[1]', 'f[3] > f[5]', 'f[4] + 2*f[5] != f[2] + 2*f[1]']
steps:
  - passage: The assumed mean is $A = {{ A }}$, and the width of a class is $h = {{ h }}$.
    columns: [C, x: mid(C), f, d: (x - A)/h, fd: f*d, fd2: f*d^2]
    totals: [N: f, fd, fd2]
    marks: 3
  - {say: The mean, eq: x_bar = A + h*(sum(f*d)/N), marks: 1}
  - {say: The variance, eq: v = h^2*(sum(f*d^2)/N - (sum(f*d)/N)^2), marks: 1.5}
  - {say: The standard deviation, eq: sigma = sqrt(v), marks: 0.5}
answers:
  x_bar: {accept: 0.1}
  v: {accept: 0.3%}
  sigma: {accept: 0.3%}
examples:
  - {given: {h: 20, first: 600, f: [10, 16, 30, 32, 12]}, expect: {x_bar: 654, v: 528, sigma: 22.98}}
