format: 1
id: constrained-motions-defined
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 4
family: constrained-motion
text: What is constrained motion? Define its three types, with one example of each.
answer:
  points:
    - '**Constrained motion:** relative motion of the two elements of a pair that is limited in direction.'
    - '**Completely constrained:** the pair itself allows only one motion, whatever the force. Example: a square bar in a square hole.'
    - '**Incompletely constrained:** the pair allows more than one motion. Example: a round shaft in a round hole.'
    - '**Successfully constrained:** the pair allows more than one motion, but an outside force or part leaves only one. Example: a loaded shaft in a footstep bearing.'
  each: 1
