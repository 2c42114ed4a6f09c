format: 1
id: define-moment-of-inertia-and-gyration
subject: Strength of Materials
topic: moment-of-inertia
bloom: remember
marks: 2
text: |
  Define the moment of inertia of a plane area, and its radius of gyration. State the unit of each.
answer:
  - say: Moment of inertia
    passage: |
      It is the second moment of the area about an axis: the sum of the products of each small area and the square
      of its distance from the axis, $I = \sum a y^2$. Its unit is mm⁴ or m⁴.
    marks: 1
  - say: Radius of gyration
    passage: |
      It is the distance from the axis at which the whole area may be taken as concentrated without changing its
      moment of inertia, $k = \sqrt{I/A}$. Its unit is mm or m.
    marks: 1
