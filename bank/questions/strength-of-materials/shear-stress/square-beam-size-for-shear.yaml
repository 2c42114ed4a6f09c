format: 1
id: square-beam-size-for-shear
subject: Strength of Materials
topic: shear-stress
bloom: apply
marks: 4
text: |
  A short timber beam of square section is simply supported, and carries a point load of {{ W }} at mid-span. The
  shear stress must nowhere exceed {{ tau_max }}. Find the least side of the section for shear. Ignore the beam's
  weight.
system: N-mm
given:
  W: {range: [20, 80], step: 2, unit: kN}
  tau_max: {choices: [0.8, 0.9, 1.2, 1.4], unit: N/mm^2}
steps:
  - say: Greatest shear force
    eq: F = W/2
    unit: kN
    marks: 1
  - say: Average shear stress allowed
    passage: In a square section the greatest shear stress is 1.5 times the average.
    eq: tau_av = tau_max/1.5
    unit: N/mm^2
    marks: 1
  - say: Area needed
    eq: A = F/tau_av
    unit: mm^2
    marks: 1
  - say: Side
    eq: a = sqrt(A)
    unit: mm
    note: Accept a size that is then rounded up.
    marks: 1
mistakes:
  - name: took the whole load as the shear force
    eq: F = W
examples:
  - given: {W: 78, tau_max: 0.9}
    expect: {a: 254.95}
