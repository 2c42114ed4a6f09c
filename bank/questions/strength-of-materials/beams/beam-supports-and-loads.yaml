format: 1
id: beam-supports-and-loads
subject: Strength of Materials
topic: beams
bloom: remember
marks: 4
text: |
  Sketch a roller, a hinged and a fixed support, and state the reactions that each gives. Also define a point load
  and a uniformly distributed load, with their units.
answer:
  - say: Sketches
    figure: som-beam-supports.svg
    marks: 1
  - say: Reactions
    each: 0.5
    points:
      - A roller gives one force, perpendicular to the surface on which it rolls.
      - A hinge gives a vertical and a horizontal force, but no moment.
      - A fixed support gives a vertical force, a horizontal force and a moment.
  - say: Loads
    passage: |
      A point load acts on so short a length that it is taken to act at a point; its unit is N or kN. A uniformly
      distributed load is spread at the same rate over a length of the beam; its unit is N/m or kN/m.
    marks: 1.5
