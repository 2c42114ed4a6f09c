format: 1
id: pure-bending-assumptions
subject: Strength of Materials
topic: bending-stress
bloom: remember
marks: 4
text: |
  What are pure bending and the moment of resistance? State four assumptions of the theory of simple bending.
answer:
  - say: Pure bending
    passage: A length of a beam is in pure bending when it has a constant bending moment and no shear force.
    marks: 1
  - say: Moment of resistance
    passage: |
      It is the moment of the couple formed by the tensile and compressive forces on a section. It balances the
      bending moment there.
    marks: 1
  - say: Assumptions
    any: 4
    each: 0.5
    points:
      - The material is homogeneous and isotropic.
      - It obeys Hooke's law, and is stressed within its elastic limit.
      - Its modulus of elasticity is the same in tension and compression.
      - Sections that are plane before bending stay plane.
      - The beam is straight at first, and its radius of curvature is large compared with its depth.
      - Each layer is free to lengthen or shorten, whatever the layers beside it do.
