format: 1
id: chain-selection-factors
subject: Theory of Machines
topic: chain-drives
bloom: remember
marks: 2
family: chain-selection
text: State any four factors that decide the choice of a chain for a drive.
answer:
  points:
    - The power to be transmitted.
    - The speed of the smaller sprocket.
    - The velocity ratio.
    - The distance between the shafts.
    - The kind of load, steady or with shocks.
    - The hours of service, and the lubrication that can be given.
  any: 4
  each: 0.5
