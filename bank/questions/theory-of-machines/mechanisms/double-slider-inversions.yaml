format: 1
id: double-slider-inversions
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 4
family: double-slider
keep_apart:
  [elliptical-trammel, elliptical-trammel-proof, oldham-sliding-speed, oldhams-coupling, scotch-yoke,
   scotch-yoke-greatest-speed, scotch-yoke-motion, trammel-ellipse, use-of-oldhams-coupling]
text: What is a double slider-crank chain? Name its three inversions and state the link that is fixed in each.
answer:
  - say: Double slider-crank chain
    passage: A four-link chain with two turning pairs and two sliding pairs. Two sliders move in the slots of one link, and a bar is pinned to both sliders.
    marks: 1
  - say: Inversions
    points:
      - 'Elliptical trammel: the slotted link is fixed.'
      - 'Scotch yoke mechanism: one of the sliders is fixed.'
      - 'Oldham''s coupling: the bar that joins the sliders is fixed.'
    each: 1
