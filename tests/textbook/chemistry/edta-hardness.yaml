id: edta-hardness
subject: chemistry
marks: 3
text: |
  {{ V }} of water needs {{ V1 }} of {{ M }} EDTA, and {{ V2 }} after boiling. Find the total, permanent and temporary hardness.
given:
  V: {choices: [50, 100], unit: mL}
  V1: {range: [15.0, 25.0], step: 0.1, unit: mL}
  V2: {range: [5.0, 12.0], step: 0.1, unit: mL}
  M: 0.01 M
steps:
  - say: Total hardness
    eq: H = V1*M*100*1000/V
    unit: ppm
    marks: 1
  - say: Permanent hardness
    eq: H_p = V2*M*100*1000/V
    unit: ppm
    marks: 1
  - say: Temporary hardness
    eq: H_t = H - H_p
    unit: ppm
    marks: 1
answers: [H, H_p, H_t]
examples:
  # Worked in plain Python: H=V1*1000/V; H_p=V2*1000/V; H_t=H-H_p
  - given: {V: 50, V1: 18.4, V2: 7.2}
    expect: {H: 368.0, H_p: 144.0, H_t: 224.0}
