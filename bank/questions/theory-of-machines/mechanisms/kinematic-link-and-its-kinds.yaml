format: 1
id: kinematic-link-and-its-kinds
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 4
family: kinds-of-link
keep_apart: [direction-of-relative-velocity, link-and-pair, relative-velocity-on-a-link, types-of-link]
text: What two conditions must a part meet to be a kinematic link? Define a rigid, a flexible and a fluid link, with one example of each.
answer:
  points:
    - '**Conditions:** it must be a resistant body, and it must move relative to another part.'
    - '**Rigid link:** one that does not deform noticeably while it transmits motion. Example: a crank.'
    - '**Flexible link:** one that bends, without effect on the motion transmitted. Example: a belt.'
    - '**Fluid link:** an enclosed fluid that transmits motion by its pressure. Example: the oil in a hydraulic jack.'
  each: 1
