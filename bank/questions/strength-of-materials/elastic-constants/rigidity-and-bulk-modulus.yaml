format: 1
id: rigidity-and-bulk-modulus
subject: Strength of Materials
topic: elastic-constants
bloom: remember
marks: 2
family: moduli-relations
text: |
  A metal has a Young's modulus of {{ E }} and a Poisson's ratio of {{ mu }}. Find its modulus of rigidity and its
  bulk modulus.
system: N-mm
given:
  E: {range: [100, 210], step: 10, unit: GPa}
  mu: {choices: [0.26, 0.27, 0.28, 0.30, 0.32, 0.34, 0.35]}
steps:
  - say: Modulus of rigidity
    eq: G = E/(2*(1 + mu))
    unit: GPa
    use: GPa
    marks: 1
  - say: Bulk modulus
    eq: K = E/(3*(1 - 2*mu))
    unit: GPa
    use: GPa
    marks: 1
answers: [G, K]
examples:
  - given: {E: 130, mu: 0.32}
    expect: {G: 49.242, K: 120.37}
