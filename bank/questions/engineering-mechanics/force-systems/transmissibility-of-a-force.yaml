format: 1
id: transmissibility-of-a-force
subject: Engineering Mechanics
topic: force-systems
bloom: remember
marks: 2
text: |
  What is a rigid body? State the principle of transmissibility of a force.
answer:
  points:
    - A **rigid body** keeps its shape and size under any forces. The distance between any two of its points does not change.
    - '**Transmissibility:** a force on a rigid body may be moved to any other point of the body on its line of action, with the same magnitude and sense, without changing its external effect.'
  each: 1
