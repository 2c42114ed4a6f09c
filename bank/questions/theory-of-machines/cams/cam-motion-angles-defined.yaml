format: 1
id: cam-motion-angles-defined
subject: Theory of Machines
topic: cams
bloom: remember
marks: 4
family: cam-timing
keep_apart: [cam-terminology]
text: Define the angle of ascent, the angle of descent, the angle of action and the pitch circle of a disc cam.
answer:
  points:
    - '**Angle of ascent:** the angle through which the cam turns while the follower rises.'
    - '**Angle of descent:** the angle through which the cam turns while the follower returns.'
    - '**Angle of action:** the angle through which the cam turns from the start of the rise to the end of the return.'
    - '**Pitch circle:** the circle about the centre of the cam through the pitch point, where the pressure angle is greatest.'
  each: 1
