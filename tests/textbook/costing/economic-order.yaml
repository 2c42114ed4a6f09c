id: economic-order
subject: costing
marks: 3
text: |
  A shop uses {{ A }} parts a year at ₹{{ C }} each. An order costs ₹{{ S }} and carrying costs {{ i }} a year. Find the EOQ, the orders a year and the total yearly cost.
given:
  A: {range: [10000, 40000], step: 2000}
  C: {range: [12.50, 40.00], step: 2.50}
  S: {range: [100, 400], step: 50}
  i: {range: [10, 25], step: 5, unit: "%"}
steps:
  - say: Economic order quantity
    eq: Q = sqrt(2*A*S/(C*i))
    round: whole
    marks: 1
  - say: Orders a year
    eq: n = A/Q
    marks: 1
  - say: Total cost
    eq: TC = A*C + A/Q*S + Q/2*C*i
    marks: 1
answers: [Q, n, TC]
examples:
  # Worked in plain Python: Q=round(sqrt(2*A*S/(C*.2))); n=A/Q; TC=A*C+A/Q*S+Q/2*C*.2
  - given: {A: 24000, C: 17.5, S: 250, i: 20}
    expect: {Q: 1852, n: 12.9589633, TC: 426480.741}
