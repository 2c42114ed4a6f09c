format: 1
id: pairs-by-relative-motion
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 2
family: pair-kinds
keep_apart: [degrees-of-freedom]
text: Name any four types of kinematic pair according to the relative motion between their elements.
answer:
  points:
    - Sliding pair.
    - Turning pair.
    - Rolling pair.
    - Screw (helical) pair.
    - Spherical pair.
  any: 4
  each: 0.5
