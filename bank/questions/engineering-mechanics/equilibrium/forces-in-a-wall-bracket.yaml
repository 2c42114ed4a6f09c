format: 1
id: forces-in-a-wall-bracket
subject: Engineering Mechanics
topic: equilibrium
bloom: apply
marks: 4
system: kN-m
text: |
  A light level strut AB and a tie BC are pinned to each other and to a wall, as in {{ figure }}. Find the force in
  each when a load of {{ W }} hangs from B. Show the free body diagram.
figure:
  draw: sketch
  with:
    width: 48
    height: 34
    points:
      - {name: A, at: [0, 0], mark: pin}
      - {name: B, at: [L, 0], mark: pin}
      - {name: C, at: [0, h], mark: pin}
    lines:
      - {through: [A, B], style: thick}
      - {through: [B, C]}
      - {through: [[0, 1.2*h], [0, -0.2*h]], style: ground}
    arrows: [{from: B, angle: 270, label: '{{ W }}'}]
    dimensions: [{from: A, to: B, side: below}, {from: A, to: C, side: left}]
given:
  W: {range: [4, 18], unit: kN}
  L: {range: [1.6, 2.8], step: 0.4, unit: m}
  h: {choices: [0.9, 1.2, 1.5], unit: m}
steps:
  - {say: Slope of the tie, eq: theta = atan(h/L), unit: deg, marks: 1}
  - say: Free body of the pin B
    figure:
      draw: forces
      with:
        letters: B
        forces: [{size: W, angle: 270}, {size: W as T, angle: 180 deg - theta}, {size: W as S, angle: 0}]
    marks: 1
  - {say: Vertical forces, eq: T*sin(theta) = W, find: T, unit: kN, so: The tie BC is in tension., marks: 1}
  - {say: Horizontal forces, eq: S = T*cos(theta), unit: kN, so: The strut AB is in compression., marks: 1}
answers: [T, S]
require: [22 deg < theta < 40 deg]
examples:
  - given: {W: 18, L: 1.6, h: 1.2}
    expect: {T: 30, S: 24}
