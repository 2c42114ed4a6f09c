format: 1
id: largest-plot-beside-a-wall
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: apply
marks: 4
family: extremes-in-words
exact: true
symbols: {x: m}
text: >-
  A rectangular yard has a long wall as one side. Its other three sides are made from {{ L }} of fencing. Find the
  sides of the yard of greatest area, and that area.
given:
  L: {range: [24, 300], step: 4, unit: m}
steps:
  - {say: Let each side at right angles to the wall be $x$, eq: A = x*(L - 2*x), unit: m^2, marks: 1}
  - {eq: 'diff(A, x) = 0', find: [x_max, A_max], unit: {x_max: m, A_max: m^2}, by: maxima and minima, marks: 2.5}
  - {say: The side along the wall, eq: y = L - 2*x_max, unit: m, marks: 0.5}
answers: [x_max, y, A_max]
examples:
  - {given: {L: 60}, expect: {x_max: 15, y: 30, A_max: 450}}
