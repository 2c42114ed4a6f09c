id: ph-of-a-base
subject: chemistry
marks: 3
text: |
  {{ w }} of NaOH (molar mass {{ M }}) is dissolved to make {{ V }}. Find the molarity and the pH.
given:
  w: {range: [0.1, 0.8], step: 0.1, unit: g}
  M: 40 g/mol
  V: {choices: [250, 500, 750], unit: mL}
steps:
  - say: Molarity
    eq: C = w/M*1000/V
    unit: mol/L
    marks: 1
  - say: pOH
    eq: pOH = -log(C)
    marks: 1
  - say: pH
    eq: pH = 14 - pOH
    marks: 1
answers: [C, pH]
examples:
  # Worked in plain Python: C=w/40*1000/V; pH=14+log10(C)
  - given: {w: 0.4, V: 250}
    expect: {C: 0.04, pH: 12.60206}
