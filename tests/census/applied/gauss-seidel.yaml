marks: 4
text: |
  Solve by the Gauss–Seidel method, with three iterations:
  ${{ a1 }}x + {{ b1 }}y + {{ c1 }}z = {{ d1 }}$, ${{ a2 }}x + {{ b2 }}y + {{ c2 }}z = {{ d2 }}$,
  ${{ a3 }}x + {{ b3 }}y + {{ c3 }}z = {{ d3 }}$.
given:
  root: {range: [1, 3], count: 3, hidden: true}
  a1: {choices: [10, 20]}
  b1: {choices: [-2, -1, 1, 2]}
  c1: {choices: [-2, -1, 1, 2]}
  a2: {choices: [-1, 1, 2, 3]}
  b2: {choices: [10, 20]}
  c2: {choices: [-1, 1, 2]}
  a3: {choices: [1, 2]}
  b3: {choices: [-3, 1, 2]}
  c3: {choices: [10, 20]}
  d1: {eq: 'a1*root[1] + b1*root[2] + c1*root[3]'}
  d2: {eq: 'a2*root[1] + b2*root[2] + c2*root[3]'}
  d3: {eq: 'a3*root[1] + b3*root[2] + c3*root[3]'}
steps:
  - say: Solve each equation for its largest term
    repeat:
      start: {x: 0, y: 0, z: 0}
      eq:
        - a1*x + b1*y + c1*z = d1
        - a2*x + b2*y + c2*z = d2
        - a3*x + b3*y + c3*z = d3
      times: 3
    marks: 4
answers: [x, y, z]
examples:
  - given: {root: [1, 1, 1], a1: 10, b1: 1, c1: 1, a2: 2, b2: 10, c2: 1, a3: 2, b3: 2, c3: 10}
    expect: {x1: 1.2, y1: 1.06, z1: 0.948, x2: 0.9992, y2: 1.0054, z2: 0.9991, x: 0.9996, y: 1.0002, z: 1.0001}
