format: 1
id: belt-materials
subject: Theory of Machines
topic: belt-drives
bloom: remember
marks: 2
family: belt-materials
keep_apart: [belt-width]
text: Name any four materials used for belts.
answer:
  points:
    - Leather.
    - Cotton or canvas fabric.
    - Rubber, reinforced with fabric or cords.
    - Balata.
    - Synthetics, such as nylon or polyurethane.
  any: 4
  each: 0.5
