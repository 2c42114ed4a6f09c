format: 1
id: cam-mechanism-parts
subject: Theory of Machines
topic: cams
bloom: remember
marks: 4
family: cam-parts
keep_apart: [cam-and-follower-defined]
text: Name the three main members of a cam mechanism, and state the function of each. How is contact kept between the moving members?
answer:
  points:
    - '**Cam:** the driver, whose shaped surface sets the motion.'
    - '**Follower:** the driven member, which takes that motion to the part being worked.'
    - '**Frame:** the fixed member, which carries the cam shaft and guides the follower.'
    - Contact is kept by a spring, by gravity, or by a groove in the cam that holds the follower.
  each: 1
