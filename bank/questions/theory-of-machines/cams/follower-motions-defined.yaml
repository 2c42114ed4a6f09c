format: 1
id: follower-motions-defined
subject: Theory of Machines
topic: cams
bloom: remember
marks: 4
family: follower-motions
text: What is the displacement diagram of a follower? State how the follower moves in uniform velocity, in simple harmonic motion, and in uniform acceleration and retardation.
answer:
  points:
    - '**Displacement diagram:** a graph of the distance of the follower from its lowest position against the angle turned by the cam.'
    - '**Uniform velocity:** it moves equal distances in equal cam angles.'
    - '**Simple harmonic motion:** it moves as the projection, on a diameter, of a point that goes steadily round a circle.'
    - '**Uniform acceleration and retardation:** its velocity rises at a steady rate for half the stroke, and falls at the same rate for the other half.'
  each: 1
