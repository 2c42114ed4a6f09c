id: electricity-bill
subject: costing
marks: 3
text: |
  A shop runs {{ n }} lamps of {{ P }} for {{ t }} a day, for {{ d }} days. Energy costs Rs. {{ c }} a unit, the meter rent is Rs. {{ m }} and the tax is {{ g }}. Find the bill to the paisa.
given:
  n: {range: [12, 30], step: 1}
  P: {choices: [40, 60, 100], unit: W}
  t: {range: [6, 12], step: 1, unit: h}
  d: 30
  c: {range: [5.25, 8.75], step: 0.25}
  m: {range: [50, 150], step: 25}
  g: 18 %
steps:
  - say: Units used
    eq: E = n*P*t*d/1000
    unit: kWh
    marks: 1
  - say: Charge
    eq: C = E*c + m
    empirical: true
    marks: 1
  - say: Bill
    eq: B = C + C*g
    round: 0.01
    marks: 1
answers: [E, B]
examples:
  # Worked in plain Python: E=n*P*t*30/1000; B=round((E*c+m)*1.18,2)
  - given: {n: 23, P: 60, t: 9, c: 6.75, m: 75}
    expect: {E: 372.6, B: 3056.26}
