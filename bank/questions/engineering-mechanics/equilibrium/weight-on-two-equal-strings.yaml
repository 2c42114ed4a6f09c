format: 1
id: weight-on-two-equal-strings
subject: Engineering Mechanics
topic: equilibrium
bloom: understand
marks: 2
family: hanging-weight
text: |
  A signboard weighing {{ W }} hangs from a ring held by two wires, one on each side. Each wire is at {{ alpha }} to
  the horizontal. Find the tension in each.
given:
  W: {range: [120, 480], step: 20, unit: N}
  alpha: {choices: [25, 35, 40, 50, 55, 65], unit: deg}
steps:
  - {say: Horizontal forces, passage: 'The wires have the same slope, so their tensions are equal.', marks: 0.5}
  - {say: Vertical forces, eq: 2*T*sin(alpha) = W, find: T, unit: N, marks: 1.5}
mistakes:
  - {name: took the cosine for the vertical component, eq: T = W/(2*cos(alpha))}
examples:
  - given: {W: 300, alpha: 40}
    expect: {T: 233.36}
