format: 1
id: ladder-free-body
subject: Engineering Mechanics
topic: friction
bloom: understand
marks: 2
text: |
  A uniform ladder stands on a rough floor and leans on a rough vertical wall. Draw its free body diagram when it is
  about to slip.
answer:
  - {figure: mechanics-ladder.svg}
  - points:
      - The weight acts downwards at the middle.
      - The normal reactions act upwards at the floor, and away from the wall at the top.
      - Friction at the floor acts towards the wall.
      - Friction at the wall acts upwards.
    each: 0.5
