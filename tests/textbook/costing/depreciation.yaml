id: depreciation
subject: costing
marks: 3
text: |
  A machine costs Rs. {{ C }} and has a scrap value of Rs. {{ S }} after {{ N }}. Find the straight-line depreciation, the reducing-balance rate and the book value after two years.
given:
  C: {range: [200000, 600000], step: 25000}
  S: {range: [20000, 50000], step: 5000}
  N: {range: [8, 15], step: 1, unit: year}
steps:
  - say: Straight line
    eq: D = (C - S)/N
    unit: 1/year
    marks: 1
  - say: Reducing balance
    eq: p = 1 - (S/C)^(1/N)
    unit: "%"
    marks: 1
  - say: Book value
    eq: B = C*(1 - p)^2
    marks: 1
answers: [D, p, B]
examples:
  # Worked in plain Python: D=(C-S)/N; p=100*(1-(S/C)**(1/N)); B=C*(1-p/100)**2
  - given: {C: 425000, S: 35000, N: 12}
    expect: {D: 32500.0, p: 18.7843123, B: 280329.487}
