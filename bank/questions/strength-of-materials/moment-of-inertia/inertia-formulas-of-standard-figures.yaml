format: 1
id: inertia-formulas-of-standard-figures
subject: Strength of Materials
topic: moment-of-inertia
bloom: remember
marks: 4
text: |
  Write the formula for the moment of inertia about the horizontal centroidal axis, and give the height of that axis
  above the base, for (i) a rectangle, (ii) a triangle, (iii) a semicircle resting on its diameter and (iv) a
  quarter circle resting on a straight edge.
answer:
  - say: Rectangle of width $b$ and depth $d$
    passage: $I_{xx} = b d^3/12$. The axis is $d/2$ above the base.
    marks: 1
  - say: Triangle of base $b$ and height $h$
    passage: $I_{xx} = b h^3/36$. The axis is $h/3$ above the base.
    marks: 1
  - say: Semicircle of radius $R$
    passage: $I_{xx} = 0.11 R^4$. The axis is $4R/(3\pi)$ above the base.
    marks: 1
  - say: Quarter circle of radius $R$
    passage: $I_{xx} = 0.055 R^4$. The axis is $4R/(3\pi)$ above the base.
    marks: 1
keep_apart: [semicircle-centroidal-inertia, quarter-circle-inertia]
