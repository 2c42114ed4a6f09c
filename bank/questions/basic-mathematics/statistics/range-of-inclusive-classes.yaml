format: 1
id: range-of-inclusive-classes
subject: Basic Mathematics
topic: statistics
bloom: understand
marks: 4
family: range
text: |
  Make these classes continuous, and then find the range and the coefficient of range.
  {{ data }}
given:
  first: {range: [11, 101], step: 5, hidden: true}
  w: {choices: [5, 10, 15, 20], hidden: true}
  data:
    table:
      C: {head: Parts made in a shift, classes: 6, start: first, width: w, gap: 1}
      f: {head: Workers, range: [3, 20]}
steps:
  - {say: Move each limit outwards by half the gap, columns: [C, B: boundaries(C), f], marks: 1}
  - {say: The outer boundaries, eq: [L = max(upper(C)), S = min(lower(C))], marks: 1}
  - {say: The range, eq: R = L - S, marks: 1}
  - {say: The coefficient of range, eq: k = (L - S)/(L + S), marks: 1}
answers: [R, k]
examples:
  - {given: {first: 21, w: 10, f: [4, 6, 10, 12, 8, 3]}, expect: {R: 60, k: 0.5941}}
