format: 1
id: block-under-fluid-pressure
subject: Strength of Materials
topic: elastic-constants
bloom: understand
marks: 4
text: |
  A metal block measures {{ a }} by {{ b }} by {{ c }}. Under a uniform fluid pressure of {{ p }}, its volume
  decreases by {{ deltaV }}. Find the bulk modulus, and Young's modulus if Poisson's ratio is {{ mu }}.
system: N-mm
given:
  a: {choices: [200, 250, 300], unit: mm}
  b: {choices: [120, 150], unit: mm}
  c: {choices: [80, 100], unit: mm}
  p: {range: [60, 120], step: 10, unit: N/mm^2}
  K_0: {range: [100, 160], step: 20, unit: GPa, hidden: true}
  deltaV: {eq: p*a*b*c/K_0, unit: mm^3, round: 50}
  mu: {choices: [0.26, 0.28, 0.30]}
steps:
  - say: Volumetric strain
    eq:
      - V = a*b*c
      - e_v = deltaV/V
    unit: {V: mm^3}
    marks: 1.5
  - say: Bulk modulus
    eq: K = p/e_v
    unit: GPa
    marks: 1
  - say: Young's modulus
    eq: E = 3*K*(1 - 2*mu)
    unit: GPa
    marks: 1.5
answers: [K, E]
require:
  - E <= 215 GPa
examples:
  - given: {a: 200, b: 120, c: 100, p: 90, deltaV: 1550, mu: 0.26}
    expect: {K: 139.35, E: 200.67}
