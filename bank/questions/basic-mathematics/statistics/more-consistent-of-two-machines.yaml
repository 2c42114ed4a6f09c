format: 1
id: more-consistent-of-two-machines
subject: Basic Mathematics
topic: statistics
bloom: understand
marks: 4
family: comparing-two-sets
text: |
  Two machines fill packets of grease. Find the coefficient of variation of each, and say which is more consistent.

  | Machine | Mean mass in grams | Standard deviation in grams |
  |---|---|---|
  | A | {{ mA }} | {{ sA }} |
  | B | {{ mB }} | {{ sB }} |
given_data: false
given:
  mA: {range: [200, 300], step: 10, symbol: x_bar_A}
  sA: {range: [6, 12], symbol: sigma_A}
  mB: {range: [350, 500], step: 10, symbol: x_bar_B}
  sB: {range: [13, 19], symbol: sigma_B}
require: [abs(sA/mA - sB/mB) > 0.003]
steps:
  - {say: The coefficient of variation of A, eq: V_A = sA/mA*100, unit: '%', marks: 1.5}
  - {say: The coefficient of variation of B, eq: V_B = sB/mB*100, unit: '%', marks: 1.5}
  - say: The smaller coefficient shows the more consistent machine
    check: V_A < V_B
    verdicts: [machine A, machine B]
    verdict: steadier
    marks: 1
answers: [V_A, V_B, steadier]
examples:
  - {given: {mA: 250, sA: 10, mB: 400, sB: 14}, expect: {V_A: 4, V_B: 3.5, steadier: machine B}}
