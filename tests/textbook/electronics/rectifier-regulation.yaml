id: rectifier-regulation
subject: electronics
marks: 4
text: |
  A full-wave rectifier has a peak of {{ V_m }}, diodes of {{ r_f }} and a load of {{ R_L }}. Find the DC current, efficiency and percentage regulation.
given:
  V_m: {range: [20, 70], step: 5, unit: V}
  r_f: {range: [10, 30], step: 5, unit: Ω}
  R_L: {range: [0.5, 1.5], step: 0.1, unit: kΩ}
steps:
  - say: Currents
    eq:
      - I_m = V_m/(r_f + R_L)
      - I_dc = 2*I_m/pi
    unit: mA
    marks: 1
  - say: Efficiency
    eq: eta = 81.2/(1 + r_f/R_L)
    unit: "%"
    marks: 1
  - say: Voltages
    eq:
      - V_NL = 2*V_m/pi
      - V_FL = I_dc*R_L
    unit: V
    marks: 1
  - say: Regulation
    eq: VR = (V_NL - V_FL)/V_FL*100
    unit: "%"
    marks: 1
answers: [I_dc, eta, VR]
examples:
  # Worked in plain Python: I_dc=2*50/1.02/pi; eta=81.2/1.02; VR=r_f/1000*100
  - given: {V_m: 50, r_f: 20, R_L: 1}
    expect: {I_dc: 31.2068516, eta: 79.6078431, VR: 2.0}
