format: 1
id: write-flexural-formula
subject: Strength of Materials
topic: bending-stress
bloom: remember
marks: 2
text: |
  Write the flexural (bending) formula, and name each of its terms.
answer:
  - say: Formula
    passage: $\dfrac{M}{I} = \dfrac{\sigma}{y} = \dfrac{E}{R}$
    marks: 1
  - say: Terms
    passage: |
      $M$ is the bending moment, and $I$ the moment of inertia of the section about the neutral axis. $\sigma$ is
      the bending stress at a distance $y$ from that axis. $E$ is the modulus of elasticity, and $R$ the radius of
      curvature of the neutral layer.
    marks: 1
