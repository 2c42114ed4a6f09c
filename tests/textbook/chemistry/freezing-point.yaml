id: freezing-point
subject: chemistry
marks: 3
text: |
  {{ w2 }} of glycol (molar mass {{ M2 }}) is dissolved in {{ w1 }} of water, which freezes at {{ t0 }}. $K_f$ = {{ K_f }}. Find the depression, the freezing point and the mass percentage.
given:
  w2: {range: [30, 60], step: 5, unit: g}
  M2: 62 g/mol
  w1: {range: [400, 800], step: 50, unit: g}
  K_f: 1.86 K*kg/mol
  t0: 0 degC
steps:
  - say: Depression
    eq: DeltaT_f = K_f*w2*1000/(M2*w1)
    unit: K
    marks: 1
  - say: Freezing point
    eq: t_f = t0 - DeltaT_f
    unit: degC
    marks: 1
  - say: Mass percentage
    eq: p = w2/(w1 + w2)*100
    unit: "%"
    marks: 1
answers: [DeltaT_f, t_f, p]
examples:
  # Worked in plain Python: DeltaT_f=1.86*w2*1000/62/w1; t_f=-DeltaT_f; p=w2/(w1+w2)*100
  - given: {w2: 45, w1: 600}
    expect: {DeltaT_f: 2.25, t_f: -2.25, p: 6.97674419}
