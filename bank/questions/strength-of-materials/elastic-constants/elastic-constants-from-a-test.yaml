format: 1
id: elastic-constants-from-a-test
subject: Strength of Materials
topic: elastic-constants
bloom: understand
marks: 6
text: |
  A metal bar of {{ d }} diameter carries a pull of {{ P }}. A gauge length of {{ L }} extends by {{ deltaL }}, and
  the diameter decreases by {{ deltad }}. Find Poisson's ratio, Young's modulus, the modulus of rigidity and the
  bulk modulus.
system: N-mm
given:
  d: {choices: [20, 25, 30], unit: mm}
  P: {range: [40, 80], step: 5, unit: kN}
  L: {choices: [200, 250], unit: mm}
  E_0: {choices: [110, 120, 200, 210], unit: GPa, hidden: true}
  ratio: {choices: [0.28, 0.30, 0.32], hidden: true}
  deltaL: {eq: 4*P*L/(pi*d^2*E_0), unit: mm, round: 0.005}
  deltad: {eq: ratio*deltaL*d/L, unit: mm, round: 0.0001}
steps:
  - say: Stress
    eq: sigma = P/(pi*d^2/4)
    unit: N/mm^2
    marks: 1
  - say: Longitudinal and lateral strains
    eq:
      - e = deltaL/L
      - e_lat = deltad/d
    marks: 1
  - say: Poisson's ratio
    eq: mu = e_lat/e
    marks: 1
  - say: Young's modulus
    eq: E = sigma/e
    unit: GPa
    marks: 1
  - say: Modulus of rigidity
    eq: G = E/(2*(1 + mu))
    unit: GPa
    marks: 1
  - say: Bulk modulus
    eq: K = E/(3*(1 - 2*mu))
    unit: GPa
    marks: 1
answers: [mu, E, G, K]
require:
  - sigma <= 170 MPa
examples:
  - given: {d: 25, P: 70, L: 200, deltaL: 0.24, deltad: 0.009}
    expect: {mu: 0.3, E: 118.84, G: 45.706, K: 99.03}
