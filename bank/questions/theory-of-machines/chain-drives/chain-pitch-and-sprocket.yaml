format: 1
id: chain-pitch-and-sprocket
subject: Theory of Machines
topic: chain-drives
bloom: remember
marks: 2
family: chain-terms
text: Define the pitch of a chain and the pitch circle of a sprocket.
answer:
  points:
    - '**Pitch:** the distance from the centre of one hinge of the chain to the centre of the next.'
    - '**Pitch circle:** the circle on which the centres of the hinges lie when the chain is wrapped round the sprocket.'
  each: 1
