id: superheated-steam
subject: thermal
marks: 2
text: |
  Find the enthalpy and entropy of steam at 10 bar and {{ t_sup }}. Tables give $t_s$ = {{ t_s }}, $h_f$ = {{ h_f }}, $h_{fg}$ = {{ h_fg }}, $s_g$ = {{ s_g }}. Take $c_p$ = {{ c_p }}.
given:
  t_sup: {range: [200, 350], step: 10, unit: degC}
  t_s: 179.9 degC
  h_f: 762.6 kJ/kg
  h_fg: 2013.6 kJ/kg
  s_g: 6.583 kJ/(kg*K)
  c_p: 2.1 kJ/(kg*K)
steps:
  - say: Enthalpy
    eq: h = h_f + h_fg + c_p*(t_sup - t_s)
    unit: kJ/kg
    marks: 1
  - say: Entropy
    eq: s = s_g + c_p*ln((t_sup + 273)/(t_s + 273))
    unit: kJ/(kg*K)
    marks: 1
answers: [h, s]
examples:
  # Worked in plain Python: h=762.6+2013.6+2.1*(t_sup-179.9); s=6.583+2.1*log(523/452.9)
  - given: {t_sup: 250}
    expect: {h: 2923.41, s: 6.88521124}
