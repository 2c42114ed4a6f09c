format: 1
id: follower-motions-listed
subject: Theory of Machines
topic: cams
bloom: remember
marks: 2
family: follower-motions
keep_apart:
  [cam-profile, cam-profile-flat-faced, cam-profile-knife-edge, cam-profile-offset-roller, cam-profile-procedure,
   choose-a-mechanism, follower-greatest-velocity, follower-shm-maxima, follower-uniform-acceleration-maxima,
   follower-uniform-speed]
text: List the four standard motions given to the follower of a cam.
answer:
  points:
    - Uniform velocity.
    - Simple harmonic motion.
    - Uniform acceleration and retardation.
    - Cycloidal motion.
  each: 0.5
