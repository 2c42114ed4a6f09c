format: 1
id: range-and-coefficient-of-readings
subject: Basic Mathematics
topic: statistics
bloom: remember
marks: 2
family: range
text: 'The lives of eight cutting tools, in minutes, are {{ x }}. Find the range and the coefficient of range.'
given:
  x: {range: [22, 78], count: 8, distinct: true}
steps:
  - {say: 'The largest and smallest values, and the range', eq: [L = max(x), S = min(x), R = L - S], marks: 1}
  - {say: The coefficient of range, eq: C = (L - S)/(L + S), marks: 1}
answers: [R, C]
examples:
  - {given: {x: [35, 60, 42, 28, 72, 55, 47, 66]}, expect: {R: 44, C: 0.44}}
