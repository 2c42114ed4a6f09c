id: isothermal-entropy-as-advised
subject: thermal
marks: 2
text: |
  {{ m }} of air at {{ t }} expands isothermally from {{ p1 }} to {{ p2 }}. Find the work and the change of entropy. Take R = {{ R }}.
given:
  m: {range: [1, 5], step: 0.5, unit: kg}
  t: {range: [27, 127], step: 10, unit: degC}
  p1: {range: [6, 12], step: 1, unit: bar}
  p2: {range: [1, 2], step: 0.5, unit: bar}
  R: 0.287 kJ/kg K
steps:
  - say: Work done
    eq: W = 2.303*m*R*(t + 273 K)*log10(p1/p2)
    unit: kJ
    marks: 1
  - say: Change of entropy
    eq: DeltaS = W/(t + 273 K)
    unit: kJ/K
    marks: 1
answers: [W, DeltaS]
examples:
  # Worked in plain Python: W=2.303*m*.287*(t+273)*log10(p1/p2); DeltaS=W/(t+273)
  - given: {m: 2, t: 27, p1: 10, p2: 2}
    expect: {W: 277.195148, DeltaS: 0.923983826}
