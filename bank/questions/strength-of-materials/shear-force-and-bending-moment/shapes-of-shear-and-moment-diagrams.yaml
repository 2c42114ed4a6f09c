format: 1
id: shapes-of-shear-and-moment-diagrams
subject: Strength of Materials
topic: shear-force-and-bending-moment
bloom: understand
marks: 4
text: |
  Describe the shape of the shear force diagram and of the bending moment diagram (i) over an unloaded length of a
  beam, (ii) at a point load, (iii) under a uniformly distributed load and (iv) where the shear force passes through
  zero under such a load.
answer:
  - each: 1
    compare:
      head: [Place, Shear force diagram, Bending moment diagram]
      rows:
        - [Unloaded length, A level straight line, 'A straight line, whose slope is the shear force']
        - [Point load, A vertical step equal to the load, A sudden change of slope]
        - [Uniformly distributed load, A sloping straight line, A parabola]
        - [Shear force passes through zero, Crosses the base line, 'Has a peak, with a level tangent']
keep_apart: [load-shear-and-moment-relations]
