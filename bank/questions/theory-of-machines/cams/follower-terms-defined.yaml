format: 1
id: follower-terms-defined
subject: Theory of Machines
topic: cams
bloom: remember
marks: 4
family: follower-kinds
keep_apart: [cam-profile, cam-profile-offset-knife-edge, cam-profile-offset-roller]
text: Define a radial, an offset, a reciprocating and an oscillating follower.
answer:
  points:
    - '**Radial follower:** one whose line of stroke passes through the centre of the cam.'
    - '**Offset follower:** one whose line of stroke passes to one side of the centre of the cam.'
    - '**Reciprocating follower:** one that slides to and fro in a straight guide.'
    - '**Oscillating follower:** one that swings to and fro about a pivot.'
  each: 1
