format: 1
id: axial-and-eccentric-loads
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: remember
marks: 2
text: |
  Define an axial load and an eccentric load, and name the stresses that each causes in a short column.
answer:
  - say: Axial load
    passage: |
      Its line of action is the column's axis, through the centroid of the section. It causes a uniform direct
      stress only.
    marks: 1
  - say: Eccentric load
    passage: |
      Its line of action is parallel to the axis, at a distance that is called the eccentricity. It causes both a
      direct stress and a bending stress.
    marks: 1
