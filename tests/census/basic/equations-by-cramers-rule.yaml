marks: 4
text: Solve by Cramer's rule {{ E }}.
given:
  A: {size: [3, 3], choices: [-2, -1, 1, 2]}
  solution: {size: 3, range: [1, 5], hidden: true}
  B: {eq: A*solution}
  E: {eq: "equations(A, B)"}
require: [det(A) != 0]
steps:
  - eq: A*Matrix([x, y, z]) = B
    find: [x, y, z]
    by: Cramer's rule
    marks: 4
answers: [x, y, z]
examples:
  - given: {A: [[1, 1, 1], [1, -1, 1], [1, 1, -1]], B: [9, 3, 1]}
    expect: {D: 4, Dx: 8, Dy: 12, Dz: 16, x: 2, y: 3, z: 4}
