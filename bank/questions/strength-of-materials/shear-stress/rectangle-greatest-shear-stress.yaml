format: 1
id: rectangle-greatest-shear-stress
subject: Strength of Materials
topic: shear-stress
bloom: remember
marks: 2
family: rectangle-shear
text: |
  A beam, {{ b }} wide and {{ d }} deep, has a shear force of {{ F }} at a section. Find the average and the
  greatest shear stress there.
system: N-mm
given:
  b: {choices: [100, 120, 150], unit: mm}
  d: {choices: [200, 240, 250, 300], unit: mm}
  F: {range: [12, 48], step: 3, unit: kN}
steps:
  - say: Average shear stress
    eq: tau_av = F/(b*d)
    unit: N/mm^2
    marks: 1
  - say: Greatest shear stress, at the neutral axis
    passage: In a rectangle it is 1.5 times the average.
    eq: tau_max = 1.5*F/(b*d)
    unit: N/mm^2
    marks: 1
answers: [tau_av, tau_max]
mistakes:
  - name: used the ratio for a circle
    eq: tau_max = 4/3*tau_av
examples:
  - given: {b: 100, d: 240, F: 27}
    expect: {tau_av: 1.125, tau_max: 1.6875}
