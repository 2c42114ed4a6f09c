marks: 4
symbols: {x: cm}
text: A wire {{ L }} long is bent into a rectangle. Find its sides when its area is greatest, and that area.
given:
  L: {range: [20, 120], step: 4, unit: cm}
steps:
  - {say: Let one side be $x$, eq: A = x*(L/2 - x), unit: cm^2, marks: 1}
  - {eq: "diff(A, x) = 0", find: [x_max, A_max], unit: {x_max: cm, A_max: cm^2}, by: maxima and minima, marks: 3}
answers: [x_max, A_max]
examples:
  - {given: {L: 36}, expect: {x_max: 9, A_max: 81}}
