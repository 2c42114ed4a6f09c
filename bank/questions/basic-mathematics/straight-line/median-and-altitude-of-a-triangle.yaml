format: 1
id: median-and-altitude-of-a-triangle
subject: Basic Mathematics
topic: straight-line
bloom: apply
marks: 6
family: line-parallel-or-perpendicular
exact: true
given_data: false
text: >-
  A triangle has the vertices $A({{ x1 }}, {{ y1 }})$, $B({{ xB }}, {{ yB }})$ and $C({{ xC }}, {{ yC }})$. Find the
  equations of the median and the altitude through $A$.
given:
  x1: {range: [-3, 4], exclude: 0}
  y1: {range: [4, 7]}
  xB: {range: [-5, -1], symbol: x_B}
  yB: {range: [-3, 1], symbol: y_B}
  run: {choices: [6, 8, 10], hidden: true}
  rise: {choices: [-4, -2, 2, 4], hidden: true}
  xC: {eq: xB + run, symbol: x_C}
  yC: {eq: yB + rise, symbol: y_C}
require:
  - x1 != xB + run/2
  - run*(y1 - yB) - rise*(x1 - xB) >= 12
  - run*(x1 - xB - run/2) + rise*(y1 - yB - rise/2) != 0
steps:
  - {say: The midpoint of $BC$, eq: [x2 = (xB + xC)/2, y2 = (yB + yC)/2], marks: 1}
  - {say: The median joins $A$ to this midpoint, eq: 'median = line((x1, y1), (x2, y2))', marks: 2}
  - {say: 'The slope of $BC$, and of a perpendicular', eq: [m_BC = (yC - yB)/(xC - xB), m = -1/m_BC], marks: 1.5}
  - {say: The altitude passes through $A$ with this slope, eq: 'altitude = line((x1, y1), m)', marks: 1.5}
answers: [median, altitude]
examples:
  - {given: {x1: 2, y1: 5, xB: -3, yB: -1, run: 8, rise: 2}, expect: {median: 5*x - y - 5 = 0, altitude: 4*x + y - 13 = 0}}
