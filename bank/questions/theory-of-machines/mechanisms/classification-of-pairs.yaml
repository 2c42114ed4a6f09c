format: 1
id: classification-of-pairs
subject: Theory of Machines
topic: mechanisms
bloom: understand
marks: 6
family: pair-kinds
keep_apart: [degrees-of-freedom]
text: How are kinematic pairs classified? Describe, with neat sketches, any three types based on relative motion.
answer:
  - say: Classification
    points:
      - 'By relative motion: sliding, turning, rolling, screw and spherical pairs.'
      - 'By contact: lower pairs (surface contact) and higher pairs (line or point contact).'
      - 'By closure: self-closed and force-closed pairs.'
    each: 0.5
  - say: Types based on relative motion
    points:
      - '**Sliding pair:** one element can only slide along the other, like a square bar in a square hole.'
      - '**Turning pair:** one element can only turn about an axis fixed in the other, like a collared shaft in its bearing.'
      - '**Rolling pair:** one element rolls on the other without slipping, like a wheel on a rail.'
      - '**Screw pair:** one element turns on the threads of the other, and advances in proportion, like a bolt in a nut.'
      - '**Spherical pair:** one element swivels in any direction about a point in the other, like a ball in its socket.'
    any: 3
    each: 1
  - figure: {file: kinematic-pairs.svg, caption: Kinematic pairs by relative motion}
    marks: 1.5
    note: ½ mark for the sketch of each of the three types described.
