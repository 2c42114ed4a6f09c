marks: 2
text: Find the range and the coefficient of range.
given:
  first: {range: [10, 50], step: 10, hidden: true}
  w: {choices: [5, 10], hidden: true}
  data:
    table:
      C: {classes: 5, start: first, width: w, gap: 1}
      f: {head: Frequency, range: [3, 20]}
steps:
  - {say: The outer boundaries, eq: [L = max(upper(C)), S = min(lower(C)), R = L - S], marks: 1}
  - {say: Coefficient of range, eq: k = (L - S)/(L + S), marks: 1}
answers: [R, k]
examples:
  - {given: {first: 10, w: 10, f: [4, 6, 10, 12, 8]}, expect: {R: 50, k: 0.7246}}
