format: 1
id: missing-reading-and-variation
subject: Basic Mathematics
topic: statistics
bloom: apply
marks: 4
family: standard-deviation-ungrouped
text: >-
  The mean of the five readings {{ a }}, {{ b }}, {{ c }}, {{ d }} and $k$ is {{ x_bar }}. Find $k$, and then the
  coefficient of variation of the five readings.
given_data: false
given:
  x_bar: {range: [12, 25]}
  p: {range: [-7, 7], count: 4, distinct: true, sorted: true, hidden: true}
  a: {eq: 'x_bar + p[1]'}
  b: {eq: 'x_bar + p[2]'}
  c: {eq: 'x_bar + p[3]'}
  d: {eq: 'x_bar + p[4]'}
require: [0 < abs(sum(p)) <= 8]
steps:
  - {say: The missing reading, eq: k = 5*x_bar - (a + b + c + d), marks: 1}
  - say: The sum of the squared deviations
    eq: Q = (a - x_bar)^2 + (b - x_bar)^2 + (c - x_bar)^2 + (d - x_bar)^2 + (k - x_bar)^2
    marks: 1
  - {say: The standard deviation, eq: sigma = sqrt(Q/5), marks: 1}
  - {say: The coefficient of variation, eq: CV = sigma/x_bar*100, unit: '%', marks: 1}
answers: [k, CV]
examples:
  - {given: {x_bar: 20, p: [-4, -2, 0, 2]}, expect: {k: 24, CV: 14.14}}
