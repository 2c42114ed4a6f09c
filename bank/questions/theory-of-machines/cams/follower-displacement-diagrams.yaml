format: 1
id: follower-displacement-diagrams
subject: Theory of Machines
topic: cams
bloom: understand
marks: 4
family: follower-motions
keep_apart:
  [cam-profile, cam-profile-flat-faced, cam-profile-knife-edge, cam-profile-offset-roller, cam-profile-procedure,
   follower-greatest-velocity, follower-shm-maxima, follower-uniform-acceleration-maxima, follower-uniform-speed]
text: Name any three motions given to the follower of a cam, and draw the displacement diagram for each.
answer:
  - say: Motions
    passage: The follower may move (a) with uniform velocity, (b) with simple harmonic motion, or (c) with uniform acceleration and retardation.
    marks: 1
  - figure: {file: follower-displacement-diagrams.svg, caption: Displacement of the follower against cam angle}
    marks: 3
    note: '1 mark each: (a) straight lines, (b) a curve projected from a semicircle, (c) two parabolas that meet at half the lift.'
note: Accept cycloidal motion in place of any one.
