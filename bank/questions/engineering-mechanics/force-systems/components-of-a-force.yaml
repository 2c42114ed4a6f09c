format: 1
id: components-of-a-force
subject: Engineering Mechanics
topic: force-systems
bloom: remember
marks: 2
family: resolution
text: |
  Find the horizontal and vertical components of the force in {{ figure }}, and state the sense of each.
figure:
  draw: forces
  with: {forces: [{size: F, angle: 180 deg - alpha}], letters: O}
given:
  F: {range: [120, 480], step: 20, unit: N}
  alpha: {choices: [25, 30, 35, 55, 60, 65], unit: deg}
steps:
  - {say: Horizontal component, eq: F_x = F*cos(alpha), unit: N, so: It acts to the left., marks: 1}
  - {say: Vertical component, eq: F_y = F*sin(alpha), unit: N, so: It acts upwards., marks: 1}
answers: [F_x, F_y]
note: A minus sign may stand for "to the left".
mistakes:
  - {name: took the sine for the horizontal component, eq: F_x = F*sin(alpha)}
examples:
  - given: {F: 480, alpha: 60}
    expect: {F_x: 240, F_y: 415.69}
