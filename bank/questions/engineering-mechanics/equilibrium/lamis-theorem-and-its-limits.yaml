format: 1
id: lamis-theorem-and-its-limits
subject: Engineering Mechanics
topic: equilibrium
bloom: understand
marks: 4
text: |
  State Lami's theorem, with a sketch and its equation. Give two limitations of the theorem.
answer:
  - passage: If three coplanar concurrent forces are in equilibrium, each is proportional to the sine of the angle between the other two.
    marks: 1
  - passage: $$\frac{P}{\sin\alpha} = \frac{Q}{\sin\beta} = \frac{R}{\sin\gamma}$$
    marks: 1
  - {figure: mechanics-lami.svg, marks: 1}
  - say: Limitations
    points:
      - It holds for three forces only.
      - The forces must be coplanar and concurrent, so it fails for parallel forces.
      - The forces must be in equilibrium.
      - All three must be drawn as pulls, or all as pushes.
    any: 2
    each: 0.5
