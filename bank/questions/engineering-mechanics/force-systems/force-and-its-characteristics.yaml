format: 1
id: force-and-its-characteristics
subject: Engineering Mechanics
topic: force-systems
bloom: remember
marks: 2
text: |
  Define force, and state two of its characteristics.
answer:
  - passage: A **force** is a push or a pull that changes, or tends to change, a body's state of rest or of uniform motion in a straight line.
    marks: 1
  - say: Characteristics
    points: [Magnitude., 'Direction, or line of action.', 'Sense, or nature: a pull or a push.', Point of application.]
    any: 2
    each: 0.5
