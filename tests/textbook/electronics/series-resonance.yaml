id: series-resonance
subject: electronics
marks: 3
text: |
  A series circuit has R = {{ R }}, L = {{ L }} and C = {{ C }}. Find the resonant frequency, Q and the half-power frequencies.
given:
  R: {range: [5, 20], step: 1, unit: Ω}
  L: {range: [100, 400], step: 50, unit: µH}
  C: {choices: [100, 220, 470], unit: pF}
steps:
  - say: Resonance
    eq: f_r = 1/(2*pi*sqrt(L*C))
    unit: kHz
    marks: 1
  - say: Quality factor
    eq:
      - omega = 2*pi*f_r
      - Q = omega*L/R
    unit: {omega: rad/s}
    marks: 1
  - say: Half-power frequencies
    eq:
      - BW = f_r/Q
      - f1 = f_r - BW/2
      - f2 = f_r + BW/2
    unit: kHz
    marks: 1
answers: [f_r, Q, f1, f2]
examples:
  # Worked in plain Python: f_r=1e-3/(2*pi*sqrt(2e-4*220e-12)); Q=sqrt(2e-4/220e-12)/R; f1=f_r-f_r/Q/2; f2=f_r+f_r/Q/2
  - given: {R: 10, L: 200, C: 220}
    expect: {f_r: 758.741421, Q: 95.3462589, f1: 754.762547, f2: 762.720294}
