format: 1
id: rod-in-tube-load-sharing
subject: Strength of Materials
topic: stress-and-strain
bloom: apply
marks: 6
family: composite-section
text: |
  A steel rod stands inside a copper tube of the same length, and the two are fixed to rigid end plates, as in
  {{ figure }}. They carry an axial push of {{ P }}. Find the stress in each, the load that each carries, and the
  shortening. Take $E = {{ E_s }}$ for steel and {{ E_c }} for copper.
figure:
  draw: rod-in-tube
  with:
    rod: d_s
    outer_diameter: D
    inner_diameter: d
    length: L
    pull: -P
    rod_label: Steel rod
    tube_label: Copper tube
system: N-mm
given:
  d_s: {choices: [20, 25, 30], unit: mm}
  d: {choices: [35, 40], unit: mm}
  t: {choices: [5, 7.5, 10], unit: mm, hidden: true}
  D: {eq: d + 2*t, unit: mm}
  L: {range: [300, 600], step: 100, unit: mm}
  P: {range: [60, 140], step: 10, unit: kN}
  E_s: {choices: [200, 210], unit: GPa}
  E_c: {value: 100, unit: GPa}
steps:
  - say: Areas
    eq:
      - A_s = pi*d_s^2/4
      - A_c = pi*(D^2 - d^2)/4
    unit: mm^2
    marks: 1
  - say: Modular ratio
    passage: The strains are equal, so $\sigma_s = m\sigma_c$.
    eq: m = E_s/E_c
    marks: 1
  - say: Stresses
    passage: The two share the load, so $P = \sigma_c A_c + \sigma_s A_s$.
    eq:
      - sigma_c = P/(A_c + m*A_s)
      - sigma_s = m*sigma_c
    unit: N/mm^2
    so: Both stresses are compressive.
    marks: 2
  - say: Loads
    eq:
      - P_s = sigma_s*A_s
      - P_c = sigma_c*A_c
    unit: kN
    marks: 1
  - say: Shortening
    eq: deltaL = sigma_s*L/E_s
    unit: mm
    marks: 1
answers: [sigma_s, sigma_c, P_s, P_c, deltaL]
require:
  - sigma_s <= 150 MPa
examples:
  - given: {d_s: 30, d: 35, D: 50, L: 400, P: 90, E_s: 210}
    expect: {sigma_s: 76.033, sigma_c: 36.206, P_s: 53.744, P_c: 36.256, deltaL: 0.14483}
