format: 1
id: neutral-axis-and-section-modulus
subject: Strength of Materials
topic: bending-stress
bloom: remember
marks: 2
text: |
  Define the neutral axis and the section modulus of a beam's section.
answer:
  - say: Neutral axis
    passage: |
      It is the line in the section along which the bending stress is zero. It passes through the centroid, with
      tension on one side and compression on the other.
    marks: 1
  - say: Section modulus
    passage: |
      It is the moment of inertia about the neutral axis divided by the distance to the furthest fibre:
      $Z = I/y_{max}$.
    marks: 1
