format: 1
id: mechanical-advantage-and-velocity-ratio
subject: Engineering Mechanics
topic: lifting-machines
bloom: remember
marks: 2
text: |
  Define the mechanical advantage and the velocity ratio of a lifting machine.
answer:
  points:
    - '**Mechanical advantage** is the ratio of the load lifted to the effort applied: $\mathit{MA} = W/P$.'
    - '**Velocity ratio** is the distance $y$ moved by the effort divided by the distance $x$ moved by the load in the same time: $\mathit{VR} = y/x$.'
  each: 1
