format: 1
id: range-of-a-frequency-table
subject: Basic Mathematics
topic: statistics
bloom: remember
marks: 2
family: range
text: |
  Find the range and the coefficient of range of the masses of these castings.
  {{ data }}
given:
  first: {range: [10, 80], step: 5, hidden: true}
  w: {choices: [2, 4, 5, 10], hidden: true}
  data:
    table:
      C: {head: Mass in kg, classes: 5, start: first, width: w}
      f: {head: Castings, range: [3, 20]}
steps:
  - {say: 'The outer limits of the classes, and the range', eq: [L = max(upper(C)), S = min(lower(C)), R = L - S], marks: 1}
  - {say: The coefficient of range, eq: k = (L - S)/(L + S), marks: 1}
answers: [R, k]
examples:
  - {given: {first: 20, w: 4, f: [4, 6, 10, 12, 8]}, expect: {R: 20, k: 0.3333}}
