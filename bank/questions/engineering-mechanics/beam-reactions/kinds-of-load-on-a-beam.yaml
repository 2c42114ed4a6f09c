format: 1
id: kinds-of-load-on-a-beam
subject: Engineering Mechanics
topic: beam-reactions
bloom: remember
marks: 2
text: |
  Distinguish between a point load and a uniformly distributed load on a beam, and give the unit of each.
answer:
  points:
    - A **point load** acts on so short a length that it is taken to act at one point, as a wheel does. Its unit is N or kN.
    - A **uniformly distributed load** is spread evenly along a length, as the weight of a wall is. Its unit is N/m or kN/m. For finding reactions, its total acts at the middle of that length.
  each: 1
