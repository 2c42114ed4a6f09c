format: 1
id: centroid-and-centre-of-gravity-defined
subject: Engineering Mechanics
topic: centroid
bloom: remember
marks: 2
text: |
  Define centroid and centre of gravity.
answer:
  points:
    - The **centroid** of a plane figure is the point at which its whole area may be taken to be concentrated. The moment of the area about any axis through it is zero.
    - The **centre of gravity** of a body is the point through which its whole weight acts, however the body is turned.
  each: 1
