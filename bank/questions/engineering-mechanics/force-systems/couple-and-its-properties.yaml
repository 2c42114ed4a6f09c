format: 1
id: couple-and-its-properties
subject: Engineering Mechanics
topic: force-systems
bloom: remember
marks: 2
text: |
  Define a couple, and state two of its properties.
answer:
  - passage: A **couple** is a pair of equal, opposite and parallel forces with different lines of action.
    marks: 1
  - say: Properties
    points:
      - Its resultant force is zero, so it only tends to turn a body.
      - Its moment is one force times the perpendicular distance between the two.
      - Its moment is the same about every point in its plane.
      - It can be balanced only by an equal and opposite couple.
    any: 2
    each: 0.5
