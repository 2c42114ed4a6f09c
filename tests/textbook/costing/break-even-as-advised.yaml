id: break-even-as-advised
subject: costing
marks: 4.5
text: |
  Fixed costs are Rs. {{ F }}. A unit sells for Rs. {{ S }} and its variable cost is Rs. {{ V }}. Find the break-even quantity and sales, and the profit on {{ N }} units.
given:
  F: {range: [800000, 1500000], step: 50000}
  S: {range: [40.00, 60.00], step: 0.50}
  V: {range: [20.00, 30.00], step: 0.25}
  N: {range: [80000, 120000], step: 5000}
steps:
  - say: Break-even quantity
    eq: S*Q0 = F + V*Q0
    find: Q0
    marks: 0.5
  - say: Whole units
    eq: Q = Q0
    round_up: whole
    marks: 1
  - say: P/V ratio
    eq: PV = (S - V)/S*100
    unit: "%"
    marks: 1
  - say: Break-even sales
    eq: BES = F/PV
    marks: 1
  - say: Profit
    eq: P = N*(S - V) - F
    marks: 1
answers: [Q, BES, P]
examples:
  # Worked in plain Python: Q=ceil(F/(S-V)); BES=F*S/(S-V); P=N*(S-V)-F
  - given: {F: 1250000, S: 48.5, V: 22.25, N: 95000}
    expect: {Q: 47620, BES: 2309523.81, P: 1243750.0}
