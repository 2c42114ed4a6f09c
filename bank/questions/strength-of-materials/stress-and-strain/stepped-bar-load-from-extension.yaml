format: 1
id: stepped-bar-load-from-extension
subject: Strength of Materials
topic: stress-and-strain
bloom: apply
marks: 4
family: stepped-bar
text: |
  Find the axial pull $P$ that lengthens the stepped steel bar of {{ figure }} by {{ deltaL }}, and the greatest
  stress that it causes. Take $E = {{ E }}$.
figure:
  draw: axial-bar
  with:
    parts: [{length: L_1, area: A_1}, {length: L_2, area: A_2}]
    pull: 10 kN as P
system: N-mm
given:
  L_1: {range: [800, 1200], step: 200, unit: mm}
  L_2: {range: [500, 900], step: 100, unit: mm}
  A_1: {choices: [400, 500, 600], unit: mm^2}
  A_2: {choices: [800, 1000, 1200], unit: mm^2}
  deltaL: {range: [0.4, 0.8], step: 0.1, unit: mm}
  E: {value: 200, unit: GPa}
steps:
  - say: Condition
    passage: |
      Both parts carry the same pull, and their extensions add up:
      $\delta L = \dfrac{P L_1}{A_1 E} + \dfrac{P L_2}{A_2 E}$.
    marks: 1
  - say: Pull
    eq: P = deltaL*E/(L_1/A_1 + L_2/A_2)
    unit: kN
    marks: 2
  - say: Greatest stress, which is in the thinner part
    eq: sigma_max = P/A_1
    unit: N/mm^2
    so: The stress is tensile.
    marks: 1
answers: [P, sigma_max]
examples:
  - given: {L_1: 800, L_2: 800, A_1: 500, A_2: 1200, deltaL: 0.4}
    expect: {P: 35.294, sigma_max: 70.588}
