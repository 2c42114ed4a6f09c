id: carnot-engine
subject: thermal
marks: 2
text: |
  A Carnot engine works between {{ t1 }} and {{ t2 }} and receives {{ Q }}. Find its efficiency and power.
given:
  t1: {range: [300, 600], step: 25, unit: degC}
  t2: {range: [20, 40], step: 1, unit: degC}
  Q: {range: [600, 1800], step: 100, unit: kJ/min}
steps:
  - say: Efficiency
    eq: eta = ((t1 + 273) - (t2 + 273))/(t1 + 273)*100
    unit: "%"
    marks: 1
  - say: Power
    eq: P = eta/100*Q/60
    unit: kW
    marks: 1
answers: [eta, P]
examples:
  # Worked in plain Python: eta=(t1-t2)/(t1+273)*100; P=eta/100*Q/60
  - given: {t1: 400, t2: 27, Q: 1200}
    expect: {eta: 55.423477, P: 11.0846954}
