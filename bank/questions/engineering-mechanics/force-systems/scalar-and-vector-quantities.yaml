format: 1
id: scalar-and-vector-quantities
subject: Engineering Mechanics
topic: force-systems
bloom: remember
marks: 2
text: |
  Define scalar and vector quantities, with one example of each.
answer:
  points:
    - A **scalar** has magnitude only. Mass, time and volume are scalars.
    - A **vector** has both magnitude and direction. Force, velocity and displacement are vectors.
  each: 1
