id: gain-in-decibels
subject: electronics
marks: 2
text: |
  An amplifier gives {{ V_o }} for {{ V_i }}. Find its gain in dB. A second has a power gain of {{ G }}; find its output for {{ P_i }}.
given:
  V_o: {range: [1.0, 5.0], step: 0.5, unit: V}
  V_i: {range: [10, 50], step: 5, unit: mV}
  G: {range: [20, 45], step: 1, unit: dB}
  P_i: {range: [1, 5], step: 1, unit: mW}
steps:
  - say: Voltage gain
    eq: A_v = 20*log(V_o/V_i)
    unit: dB
    marks: 1
  - say: Output power
    eq: G = 10*log(P_o/P_i)
    unit: W
    find: P_o
    marks: 1
answers: [A_v, P_o]
examples:
  # Worked in plain Python: A_v=20*log10(125); P_o=.002*10**3.3
  - given: {V_o: 2.5, V_i: 20, G: 33, P_i: 2}
    expect: {A_v: 41.9382003, P_o: 3.99052463}
