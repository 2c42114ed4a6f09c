format: 1
id: types-of-pivot-and-collar-bearings
subject: Theory of Machines
topic: pivot-bearings
bloom: remember
marks: 4
family: thrust-bearing-types
keep_apart: [collar-bearing-torque, conical-pivot, flat-pivot-torque-derivation, footstep-bearing]
text: Name and sketch any four types of pivot and collar bearings.
answer:
  figure: {file: pivot-and-collar-bearings.svg, caption: Pivot and collar bearings. The thick lines are the rubbing faces.}
  marks: 4
  note: 1 mark for each named sketch. Accept a multi-collar bearing as one of the four.
