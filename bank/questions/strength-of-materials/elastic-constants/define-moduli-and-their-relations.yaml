format: 1
id: define-moduli-and-their-relations
subject: Strength of Materials
topic: elastic-constants
bloom: remember
marks: 4
text: |
  Define the bulk modulus $K$ and the modulus of rigidity $G$. Write the relation of each to Young's modulus $E$ and
  Poisson's ratio $\mu$, and the relation between $E$, $G$ and $K$.
answer:
  - say: Bulk modulus
    passage: |
      When a body has equal direct stresses in three perpendicular directions, it is the ratio of that stress to the
      volumetric strain.
    marks: 1
  - say: Modulus of rigidity
    passage: It is the ratio of shear stress to shear strain, within the elastic limit.
    marks: 1
  - say: Relations with Poisson's ratio
    passage: $E = 3K(1 - 2\mu)$ and $E = 2G(1 + \mu)$.
    marks: 1
  - say: Relation between the three moduli
    passage: $E = \dfrac{9KG}{3K + G}$.
    marks: 1
keep_apart: [rigidity-and-bulk-modulus, constants-from-two-moduli]
