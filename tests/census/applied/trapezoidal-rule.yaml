marks: 4
text: Find $\int y\,dx$ over these readings by the trapezoidal rule.
given:
  h: {choices: [0.5, 1, 2], implied: true}
  strips: {items: [0, 1, 2, 3, 4], hidden: true}
  readings:
    table:
      x: {eq: strips*h}
      y: {range: [1.5, 9.5], step: 0.1}
    count: 5
steps:
  - columns: [x, y, w: [1, 2, 2, 2, 1], wy: w*y]
    totals: wy
    marks: 2
  - {eq: I = h/2*sum(w*y), marks: 2}
examples:
  - {given: {h: 0.5, y: [2, 3, 5, 4, 2.5]}, expect: {sum_wy: 28.5, I: 7.125}}
