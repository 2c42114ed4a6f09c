id: diode-equation
subject: electronics
marks: 3
text: |
  A diode with $I_0$ = {{ I_0 }} and η = {{ eta }} carries {{ I }} at {{ t }}. Find the voltage across it, and $I_0$ at {{ t2 }}.
given:
  I_0: {range: [10, 50], step: 10, unit: nA}
  eta: 2
  I: {range: [2, 20], step: 2, unit: mA}
  t: {range: [22, 32], step: 5, unit: degC}
  t2: {range: [50, 80], step: 5, unit: degC}
steps:
  - say: Thermal voltage
    eq: V_T = (t + 273)/11600
    unit: V
    empirical: true
    marks: 1
  - say: Diode equation
    eq: I = I_0*(e^(V/(eta*V_T)) - 1)
    unit: V
    find: V
    marks: 1
  - say: Saturation current
    eq: I_02 = I_0*2^((t2 - t)/10)
    unit: nA
    marks: 1
answers: [V, I_02]
examples:
  # Worked in plain Python: V=2*300/11600*log(.01/2e-8+1); I_02=20*2**3.3
  - given: {I_0: 20, I: 10, t: 27, t2: 60}
    expect: {V: 0.678743037, I_02: 196.983106}
