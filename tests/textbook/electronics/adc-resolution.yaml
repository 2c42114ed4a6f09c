id: adc-resolution
subject: electronics
marks: 4
text: |
  A {{ n }}-bit ADC has a range of {{ V_FS }}. Find the number of levels, the resolution, the percentage resolution and the code for {{ V }}.
given:
  n: {choices: [8, 10, 12]}
  V_FS: {choices: [5, 10], unit: V}
  V: {range: [1.0, 4.5], step: 0.1, unit: V}
steps:
  - say: Levels
    eq: N = 2^n
    marks: 1
  - say: Resolution
    eq: r = V_FS/(2^n - 1)
    unit: mV
    marks: 1
  - say: Percentage resolution
    eq: p = 1/(2^n - 1)*100
    unit: "%"
    marks: 1
  - say: Output code
    eq: D = V/r
    round_down: whole
    marks: 1
answers: [N, r, p, D]
examples:
  # Worked in plain Python: N=2**n; r=5000/4095; p=100/4095; D=floor(3.3*4095/5)
  - given: {n: 12, V_FS: 5, V: 3.3}
    expect: {N: 4096, r: 1.22100122, p: 0.0244200244, D: 2702}
