format: 1
id: force-from-one-component
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 2
family: resolution
text: |
  A rope pulls a cart at {{ theta }} above the horizontal. The horizontal component of the pull is {{ H }}. Find the
  pull and its vertical component.
given:
  theta: {choices: [20, 25, 30, 35, 40], unit: deg}
  H: {range: [120, 480], step: 20, unit: N}
steps:
  - {say: Pull, eq: H = F*cos(theta), find: F, unit: N, marks: 1}
  - {say: Vertical component, eq: V = F*sin(theta), unit: N, so: It acts upwards., marks: 1}
answers: [F, V]
examples:
  - given: {theta: 25, H: 440}
    expect: {F: 485.49, V: 205.18}
