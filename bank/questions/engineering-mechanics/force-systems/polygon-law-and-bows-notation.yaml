format: 1
id: polygon-law-and-bows-notation
subject: Engineering Mechanics
topic: force-systems
bloom: remember
marks: 2
family: graphical-resultant
text: |
  State the polygon law of forces. What is Bow's notation?
answer:
  points:
    - '**Polygon law:** if coplanar concurrent forces are represented in magnitude and direction by the sides of a polygon taken in order, the closing side, drawn from the first point to the last, represents their resultant.'
    - "**Bow's notation** gives a capital letter to each space between the forces. A force is named by the letters on its two sides, as AB, and is the line ab in the vector diagram."
  each: 1
