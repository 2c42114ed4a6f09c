id: compound-interest
subject: costing
marks: 3
text: |
  Rs. {{ P }} is lent at {{ r }} a year for {{ n }} years, compounded yearly. Find the amount, the interest and the simple interest.
given:
  P: {range: [10000, 90000], step: 2500}
  r: {range: [6, 12], step: 0.5, unit: "%"}
  n: {range: [2, 5], step: 1}
steps:
  - say: Amount
    eq: A = P*(1 + r/100)^n
    marks: 1
  - say: Compound interest
    eq: CI = A - P
    marks: 1
  - say: Simple interest
    eq: SI = P*n*r/100
    marks: 1
answers: [A, CI, SI]
examples:
  # Worked in plain Python: A=P*1.08**3; CI=A-P; SI=P*n*r/100
  - given: {P: 25000, r: 8, n: 3}
    expect: {A: 31492.8, CI: 6492.8, SI: 6000.0}
