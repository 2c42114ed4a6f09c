id: astable-555
subject: electronics
marks: 3
text: |
  A 555 astable has $R_A$ = {{ R_A }} and C = {{ C }}. Find $R_B$ for {{ f }}, and the duty cycle.
given:
  R_A: {choices: [1, 2.2, 3.3], unit: kΩ}
  C: {choices: [0.01, 0.022, 0.047], unit: µF}
  f: {range: [1, 3], step: 0.5, unit: kHz}
steps:
  - say: Resistor
    eq: f = 1.44/((R_A + 2*R_B)*C)
    unit: kΩ
    find: R_B
    marks: 1
  - say: Duty cycle
    eq: D = (R_A + R_B)/(R_A + 2*R_B)
    unit: "%"
    marks: 1
  - say: High time
    eq: t_on = 0.693*(R_A + R_B)*C
    unit: ms
    marks: 1
answers: [R_B, D, t_on]
examples:
  # Worked in plain Python: R_B=(72-R_A)/2; D=(R_A+R_B)/72*100; t_on=.693*(R_A+R_B)*C
  - given: {R_A: 2.2, C: 0.01, f: 2}
    expect: {R_B: 34.9, D: 51.5277778, t_on: 0.257103}
