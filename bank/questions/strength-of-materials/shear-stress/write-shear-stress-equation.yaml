format: 1
id: write-shear-stress-equation
subject: Strength of Materials
topic: shear-stress
bloom: remember
marks: 2
text: |
  Write the equation for the shear stress at a layer in a beam's section, and name each of its terms.
answer:
  - say: Equation
    passage: $\tau = \dfrac{F A \bar{y}}{I b}$
    marks: 1
  - say: Terms
    passage: |
      $\tau$ is the shear stress at the layer, and $F$ the shear force at the section. $A$ is the area beyond the
      layer, and $\bar{y}$ the distance of that area's centroid from the neutral axis. $I$ is the moment of inertia
      of the whole section about that axis, and $b$ the width at the layer.
    marks: 1
