format: 1
id: weight-pulled-aside
subject: Engineering Mechanics
topic: equilibrium
bloom: understand
marks: 4
family: hanging-weight
text: |
  A weight of {{ W }} hangs from the cord AC. A level cord BC draws it aside, as in {{ figure }}. Find the tension in
  each cord. Show the free body diagram.
figure:
  draw: hanging-weight
  with: {weight: W, left: alpha, right: 0}
given:
  W: {range: [150, 900], step: 25, unit: N}
  alpha: {choices: [35, 40, 50, 55, 60, 65], unit: deg}
steps:
  - {say: Free body of the knot C, figure: {with: {view: free-body}}, marks: 1}
  - {say: 'Vertical forces, for the tension in AC', eq: T1*sin(alpha) = W, find: T1, unit: N, marks: 1.5}
  - {say: 'Horizontal forces, for the tension in BC', eq: T2 = T1*cos(alpha), unit: N, marks: 1.5}
answers: [T1, T2]
note: Lami's theorem earns the same marks.
mistakes:
  - {name: took the cosine for the vertical component, eq: T1 = W/cos(alpha)}
examples:
  - given: {W: 150, alpha: 50}
    expect: {T1: 195.81, T2: 125.86}
