id: steam-nozzle
subject: thermal
marks: 2
text: |
  Steam enters a nozzle at rest with {{ h1 }} and leaves with {{ h2 }} after an ideal expansion. The nozzle efficiency is {{ K }}. Find the exit velocity.
given:
  h1: {range: [2800, 3000], step: 20, unit: kJ/kg}
  h2: {range: [2500, 2700], step: 20, unit: kJ/kg}
  K: {range: [85, 95], step: 1, unit: "%"}
steps:
  - say: Heat drop
    eq: h_d = h1 - h2
    unit: kJ/kg
    marks: 1
  - say: Exit velocity
    eq: V = 44.72*sqrt(K*h_d)
    unit: m/s
    marks: 1
answers: [V]
examples:
  # Worked in plain Python: V=44.72*sqrt(.9*300)
  - given: {h1: 2900, h2: 2600, K: 90}
    expect: {V: 734.824583}
