id: jfet-self-bias
subject: electronics
marks: 2
text: |
  A self-biased JFET has $I_{DSS}$ = {{ I_DSS }}, $V_P$ = {{ V_P }} and $R_S$ = {{ R_S }}. Find the drain current and the gate-source voltage.
given:
  I_DSS: {range: [8, 12], step: 1, unit: mA}
  V_P: {range: [-6, -3], step: 1, unit: V}
  R_S: {choices: [0.47, 0.68, 1], unit: kΩ}
steps:
  - say: Shockley's equation and the bias line
    eq:
      - I_D = I_DSS*(1 - V_GS/V_P)^2
      - V_GS = -I_D*R_S
    unit: {I_D: mA, V_GS: V}
    find: [I_D, V_GS]
    root: smaller
    marks: 1
  - say: Transconductance
    eq: g_m = 2*I_DSS/abs(V_P)*(1 - V_GS/V_P)
    unit: mS
    marks: 1
answers: [I_D, V_GS, g_m]
examples:
  # Worked in plain Python: _a=8/36; _b=-(16/6+1); I_D=(-_b-sqrt(_b**2-32*_a))/2/_a; V_GS=-I_D; g_m=16/6*(1-I_D/6)
  - given: {I_DSS: 8, V_P: -6, R_S: 1}
    expect: {I_D: 2.58762417, V_GS: -2.58762417, g_m: 1.51661148}
