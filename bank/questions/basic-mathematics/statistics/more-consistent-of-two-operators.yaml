format: 1
id: more-consistent-of-two-operators
subject: Basic Mathematics
topic: statistics
bloom: apply
marks: 6
family: comparing-two-sets
text: |
  The table shows how many parts two operators made on five days. Use the coefficients of variation to decide whose
  output is more consistent.
  {{ data }}
given:
  mx: {range: [30, 45], hidden: true}
  my: {range: [46, 60], hidden: true}
  p: {range: [-6, 6], count: 5, sum: 0, hidden: true}
  q: {range: [-9, 9], count: 5, sum: 0, hidden: true}
  n: {value: 5, implied: true}
  data:
    count: 5
    table:
      x: {head: Operator A, eq: mx + p}
      y: {head: Operator B, eq: my + q}
require: [max(p) >= 3, max(q) >= 3, abs(V_A - V_B) > 0.5%]
steps:
  - {say: The means, eq: [x_bar = sum(x)/n, y_bar = sum(y)/n], marks: 1}
  - {columns: [x, dx2: (x - x_bar)^2, y, dy2: (y - y_bar)^2], totals: [dx2, dy2], marks: 2}
  - say: The standard deviations
    eq: [sigma_A = sqrt(sum(dx2)/n), sigma_B = sqrt(sum(dy2)/n)]
    marks: 1
  - {say: The coefficients of variation, eq: [V_A = sigma_A/x_bar*100, V_B = sigma_B/y_bar*100], unit: '%', marks: 1}
  - say: The smaller coefficient shows the more consistent output
    check: V_A < V_B
    verdicts: [operator A, operator B]
    verdict: steadier
    marks: 1
answers: [V_A, V_B, steadier]
examples:
  - {given: {mx: 40, my: 50, p: [2, -2, 4, -4, 0], q: [1, -1, 3, -3, 0]}, expect: {V_A: 7.071, V_B: 4, steadier: operator B}}
