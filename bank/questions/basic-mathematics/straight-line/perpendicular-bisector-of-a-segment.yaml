format: 1
id: perpendicular-bisector-of-a-segment
subject: Basic Mathematics
topic: straight-line
bloom: apply
marks: 4
family: line-parallel-or-perpendicular
exact: true
given_data: false
text: Find the equation of the perpendicular bisector of the segment from $A({{ xA }}, {{ yA }})$ to $B({{ xB }}, {{ yB }})$.
given:
  xA: {range: [-5, 3], exclude: 0, symbol: x_A}
  yA: {range: [-4, 5], exclude: 0, symbol: y_A}
  run: {choices: [2, 4, 6, 8], hidden: true}
  rise: {choices: [-8, -6, -4, -2, 2, 4, 6], hidden: true}
  xB: {eq: xA + run, symbol: x_B}
  yB: {eq: yA + rise, symbol: y_B}
require: [run != abs(rise), x1 != 0, y1 != 0]
steps:
  - {say: The midpoint of $AB$, eq: [x1 = (xA + xB)/2, y1 = (yA + yB)/2], marks: 1}
  - {say: The slope of $AB$, eq: m_AB = (yB - yA)/(xB - xA), marks: 1}
  - {say: The slope of a perpendicular, eq: m = -1/m_AB, marks: 0.5}
  - {say: The bisector passes through the midpoint, eq: 'L = line((x1, y1), m)', symbol: none, marks: 1.5}
examples:
  - {given: {xA: -1, yA: 2, xB: 5, yB: 6}, expect: {L: 3*x + 2*y - 14 = 0}}
