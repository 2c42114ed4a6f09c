format: 1
id: follower-selection
subject: Theory of Machines
topic: cams
bloom: apply
marks: 4
family: follower-choice
keep_apart: [follower-types-sketched]
text: |
  Select a suitable type of follower for each of the following cams, and give a reason.

  1. A heavily loaded valve cam of a large stationary oil engine, with plenty of space
  2. A valve cam of a compact engine, where side thrust on the guide must be least
  3. A valve cam where a flat face wears at its edge because of slight misalignment
  4. A slow, very lightly loaded instrument cam whose profile has narrow notches
answer:
  points:
    - '**Roller follower.** Rolling contact keeps friction and wear low under a heavy load, and there is room for the roller and its pin.'
    - '**Flat-faced follower.** It is compact, and its pressure angle is zero, so the cam pushes along the line of stroke.'
    - '**Spherical-faced follower.** The curved face keeps the contact away from the edge even when it tilts a little, so the surface stress stays low.'
    - '**Knife-edge follower.** Only a sharp edge can enter the notches, and wear is small at so low a load and speed.'
  each: 1
note: In each part, ½ mark for the choice and ½ mark for the reason.
