format: 1
id: beam-engine-and-coupling-rod
subject: Theory of Machines
topic: mechanisms
bloom: understand
marks: 6
family: four-bar
keep_apart: [rotary-to-reciprocating-mechanisms]
text: Explain the beam engine and the coupling rod of a locomotive as inversions of the four-bar chain, with neat sketches.
answer:
  - say: Beam engine
    figure: {file: beam-engine.svg, caption: Beam engine}
    marks: 1.5
  - points:
      - It is a crank and lever mechanism. The frame is fixed, and carries the pivots of the crank and of the lever.
      - As the crank turns right round, the connecting rod rocks the lever about its pivot.
      - The far end of the lever works the piston rod, so rotary motion and reciprocating motion are changed into each other.
    each: 0.5
  - say: Coupling rod of a locomotive
    figure: {file: locomotive-coupling-rod.svg, caption: Coupling rod of a locomotive}
    marks: 1.5
  - points:
      - It is a double crank mechanism. The frame is fixed, and keeps the wheel centres at a constant distance.
      - The two cranks are equal, and the coupling rod is as long as that distance, so the links form a parallelogram.
      - The rod passes the rotation of one wheel to the other, at the same speed and in the same direction.
    each: 0.5
