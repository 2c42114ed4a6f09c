marks: 6
text: Solve by the method of matrix inversion {{ E }}.
given:
  A: {size: [3, 3], range: [-3, 3], exclude: 0}
  solution: {size: 3, range: [-3, 4], hidden: true}
  B: {eq: A*solution}
  E: {eq: "equations(A, B)"}
require: [det(A) != 0, abs(det(A)) <= 20]
steps:
  - eq: A*Matrix([x, y, z]) = B
    find: [x, y, z]
    by: inversion
    marks: 6
answers: [x, y, z]
examples:
  - given: {A: [[3, 1, 2], [2, -3, -1], [1, 2, 1]], B: [3, -3, 4]}
    expect: {detA: 8, adjA: [[-1, 3, 5], [-3, 1, 7], [7, -5, -11]], x: 1, y: 2, z: -1}
