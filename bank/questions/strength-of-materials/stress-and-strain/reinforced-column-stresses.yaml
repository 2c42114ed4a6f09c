format: 1
id: reinforced-column-stresses
subject: Strength of Materials
topic: stress-and-strain
bloom: understand
marks: 4
family: composite-section
text: |
  The short concrete column of {{ figure }} is reinforced with {{ n }} steel bars of {{ d }} diameter. It carries an
  axial load of {{ P }}. Find the stresses in the concrete and in the steel. The modular ratio is {{ m }}.
figure:
  draw: reinforced-column
  with:
    width: b
    bars: n
    bar_diameter: d
system: N-mm
given:
  b: {range: [300, 450], step: 50, unit: mm}
  n: {choices: [4, 8]}
  d: {choices: [16, 20, 25], unit: mm}
  P: {range: [400, 1200], step: 50, unit: kN}
  m: {choices: [13, 15, 18]}
steps:
  - say: Areas of steel and concrete
    eq:
      - A_s = n*pi*d^2/4
      - A_c = b^2 - A_s
    unit: mm^2
    marks: 1
  - say: Stress in the concrete
    passage: |
      The strains are equal, so $\sigma_s = m\sigma_c$. The two materials share the load, so
      $P = \sigma_c A_c + \sigma_s A_s$.
    eq: sigma_c = P/(A_c + m*A_s)
    unit: N/mm^2
    marks: 2
  - say: Stress in the steel
    eq: sigma_s = m*sigma_c
    unit: N/mm^2
    so: Both stresses are compressive.
    marks: 1
answers: [sigma_c, sigma_s]
require:
  - sigma_c >= 3 MPa
  - sigma_c <= 7 MPa
  - A_s >= 0.008*b^2
mistakes:
  - name: left out the modular ratio
    eq: sigma_c = P/(A_c + A_s)
examples:
  - given: {b: 450, n: 8, d: 20, P: 900, m: 18}
    expect: {sigma_c: 3.6701, sigma_s: 66.062}
