format: 1
id: ideal-machine-and-ideal-effort
subject: Engineering Mechanics
topic: lifting-machines
bloom: remember
marks: 2
text: |
  What is an ideal machine? Define ideal effort.
answer:
  points:
    - An **ideal machine** has no friction. Its output equals its input, so its efficiency is 100 % and $\mathit{MA} = \mathit{VR}$.
    - '**Ideal effort** is the effort that would lift a given load if the machine had no friction: $P_i = W/\mathit{VR}$.'
  each: 1
