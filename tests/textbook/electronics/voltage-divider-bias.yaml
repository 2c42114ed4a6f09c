id: voltage-divider-bias
subject: electronics
marks: 4
text: |
  A silicon transistor has $V_{CC}$ = {{ V_CC }}, $R_1$ = {{ R1 }}, $R_2$ = {{ R2 }}, $R_C$ = {{ R_C }} and $R_E$ = {{ R_E }}. Find the operating point and the AC emitter resistance.
given:
  V_CC: {range: [12, 18], step: 1, unit: V}
  R1: {choices: [39, 47], unit: kΩ}
  R2: {choices: [8.2, 10], unit: kΩ}
  R_C: 2.2 kΩ
  R_E: {choices: [680, 820], unit: Ω}
steps:
  - say: Base voltage
    eq: V2 = V_CC*R2/(R1 + R2)
    unit: V
    marks: 1
  - say: Collector current
    eq: I_C = (V2 - 0.7)/R_E
    unit: mA
    marks: 1
  - say: Collector voltage
    eq: V_CC = I_C*R_C + V_CE + I_C*R_E
    unit: V
    find: V_CE
    marks: 1
  - say: Emitter resistance
    eq: r_e = 25 mV/I_C
    unit: Ω
    marks: 1
answers: [I_C, V_CE, r_e]
examples:
  # Worked in plain Python: I_C=(12*10/57-.7)/.68; V_CE=12-I_C*2.88; r_e=25/I_C
  - given: {V_CC: 12, R1: 47, R2: 10, R_E: 680}
    expect: {I_C: 2.06656347, V_CE: 6.04829721, r_e: 12.0973783}
