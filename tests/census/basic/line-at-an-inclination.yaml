marks: 2
exact: true
text: A line through $({{ x1 }}, {{ y1 }})$ makes an angle of {{ theta }} with the positive $x$ axis. Find its equation.
given:
  x1: {range: [-5, 5]}
  y1: {range: [-5, 5]}
  theta: {choices: [30, 45, 60, 120, 135, 150], unit: deg}
steps:
  - {say: Slope, eq: m = tan(theta), marks: 0.5}
  - {say: Equation, eq: "L = line((x1, y1), m)", marks: 1.5}
examples:
  - {given: {x1: 2, y1: 3, theta: 60}, expect: {L: sqrt(3)*x - y - 2*sqrt(3) + 3 = 0}}
