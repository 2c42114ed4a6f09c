id: arrhenius
subject: chemistry
marks: 2
text: |
  A rate constant rises from {{ k1 }} at {{ t1 }} to {{ k2 }} at {{ t2 }}. Find the activation energy. R = {{ R }}.
given:
  k1: {range: [1.5e-4, 3.0e-4], step: 0.5e-4, unit: s^-1}
  k2: {range: [6e-4, 9e-4], step: 1e-4, unit: s^-1}
  t1: {range: [17, 27], step: 5, unit: degC}
  t2: {range: [37, 57], step: 5, unit: degC}
  R: 8.314 J/(K*mol)
steps:
  - say: Absolute temperatures
    eq:
      - T1 = t1 + 273
      - T2 = t2 + 273
    unit: K
    marks: 1
  - say: Arrhenius equation
    eq: log10(k2/k1) = E_a/(2.303*R)*(1/T1 - 1/T2)
    unit: kJ/mol
    find: E_a
    marks: 1
answers: [E_a]
examples:
  # Worked in plain Python: E_a=log10(4)*2.303*8.314/(1/300-1/320)/1000
  - given: {k1: 0.0002, k2: 0.0008, t1: 27, t2: 47}
    expect: {E_a: 55.3330951}
