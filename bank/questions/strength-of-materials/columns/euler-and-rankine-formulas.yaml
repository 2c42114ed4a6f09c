format: 1
id: euler-and-rankine-formulas
subject: Strength of Materials
topic: columns
bloom: remember
marks: 4
text: |
  Write Euler's formula and Rankine's formula for the buckling load of a column. Name their terms, and say to which
  columns each applies.
answer:
  - say: Euler's formula
    passage: |
      $P_E = \dfrac{\pi^2 E I}{L_e^2}$, where $E$ is the modulus of elasticity, $I$ the least moment of inertia of
      the section and $L_e$ the effective length.
    marks: 1.5
  - say: Rankine's formula
    passage: |
      $P_R = \dfrac{\sigma_c A}{1 + a (L_e/k)^2}$, where $\sigma_c$ is the crushing stress, $A$ the area, $a$
      Rankine's constant for the material and $k$ the least radius of gyration.
    marks: 1.5
  - say: Use
    passage: |
      Euler's formula applies to long columns only, since it ignores crushing. Rankine's applies to columns of any
      length.
    marks: 1
