format: 1
id: types-of-link
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 2
keep_apart: [direction-of-relative-velocity, relative-velocity-on-a-link]
text: Describe any two types of link, with one example of each.
answer:
  points:
    - '**Rigid link:** it does not deform noticeably while it transmits motion. Example: a connecting rod.'
    - '**Flexible link:** it bends, but in a way that does not affect the motion transmitted. Example: a belt or a chain.'
    - '**Fluid link:** an enclosed fluid transmits the motion by pressure. Example: the oil in a hydraulic brake.'
  any: 2
  each: 1
note: Accept binary, ternary and quaternary links (joined to other links at two, three and four places).
