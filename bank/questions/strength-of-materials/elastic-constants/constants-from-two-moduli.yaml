format: 1
id: constants-from-two-moduli
subject: Strength of Materials
topic: elastic-constants
bloom: remember
marks: 4
family: moduli-relations
text: |
  A material has a Young's modulus of {{ E }} and a modulus of rigidity of {{ G }}. Find its Poisson's ratio and its
  bulk modulus. Also find the shear strain under a shear stress of {{ tau }}.
system: N-mm
given:
  G: {range: [40, 80], step: 5, unit: GPa}
  ratio: {choices: [2.5, 2.6, 2.7], hidden: true}
  E: {eq: ratio*G, unit: GPa}
  tau: {range: [30, 70], step: 10, unit: N/mm^2}
steps:
  - say: Poisson's ratio
    eq: E = 2*G*(1 + mu)
    find: mu
    marks: 1.5
  - say: Bulk modulus
    eq: E = 3*K*(1 - 2*mu)
    find: K
    unit: GPa
    marks: 1.5
  - say: Shear strain, in radians
    eq: phi = tau/G
    marks: 1
answers: [mu, K, phi]
require:
  - E <= 210 GPa
examples:
  - given: {G: 50, E: 135, tau: 40}
    expect: {mu: 0.35, K: 150, phi: 0.0008}
