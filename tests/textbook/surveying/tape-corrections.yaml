id: tape-corrections
subject: surveying
marks: 4
text: |
  A {{ L }} tape, standard at {{ T_0 }} and {{ P_0 }}, is used at {{ T_m }} and {{ P }}. Its area is {{ A }} and it weighs {{ W }}; α = {{ alpha }} and E = {{ E }}. Find the true length of one span.
given:
  L: 30 m
  T_0: 20 degC
  T_m: {range: [10, 40], step: 2, unit: degC}
  P_0: 50 N
  P: {range: [80, 150], step: 10, unit: N}
  A: 3 mm^2
  W: 7 N
  alpha: {value: 11.2e-6, unit: 1/degC}
  E: 2.1e5 N/mm^2
steps:
  - say: Temperature
    eq: C_t = alpha*(T_m - T_0)*L
    unit: m
    marks: 1
  - say: Pull
    eq: C_p = (P - P_0)*L/(A*E)
    unit: m
    marks: 1
  - say: Sag
    eq: C_s = L*W^2/(24*P^2)
    unit: m
    marks: 1
  - say: True length
    eq: L_t = L + C_t + C_p - C_s
    unit: m
    marks: 1
answers: [L_t]
examples:
  # Worked in plain Python: L_t=30+11.2e-6*12*30+50*30/(3*2.1e5)-30*49/24/P**2
  - given: {T_m: 32, P: 100}
    expect: {L_t: 30.000288}
