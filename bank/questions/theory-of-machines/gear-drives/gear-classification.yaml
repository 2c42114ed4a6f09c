format: 1
id: gear-classification
subject: Theory of Machines
topic: gear-drives
bloom: remember
marks: 4
family: gear-kinds
keep_apart: [gear-type-selection]
text: Classify gears by the position of their shafts, with one example of each class. Classify them also by the kind of meshing.
answer:
  - say: By the position of the shafts
    points:
      - '**Parallel shafts:** spur, helical or herringbone gears.'
      - '**Intersecting shafts:** bevel gears.'
      - '**Shafts that are neither parallel nor intersecting:** a worm and wheel, or spiral gears.'
    each: 1
  - say: By the kind of meshing
    passage: External gears, internal gears, and the rack and pinion.
    marks: 1
