# Fewer than 60 variants: the side is a multiple of 6 cm, so that the answers are whole, and a sheet is at most 1.8 m.
format: 1
id: largest-open-box-from-a-sheet
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: apply
marks: 6
family: extremes-in-words
exact: true
symbols: [x]
text: >-
  Equal squares are cut from the corners of a square sheet of side {{ a }} cm, and the edges are folded up to make an open
  box. Find the side of the squares that gives the greatest volume, and that volume.
given:
  a: {range: [12, 180], step: 6}
steps:
  - {say: Let the side of each square be $x$ cm, eq: V = expand(x*(a - 2*x)^2), marks: 2}
  - eq: diff(V, x) = 0
    find: [x_max, V_max]
    plausible: [1, 500000]
    by: maxima and minima
    so: Squares of side {{ x_max }} cm give the greatest volume, {{ V_max }} cm³.
    marks: 4
answers: [x_max, V_max]
examples:
  - {given: {a: 24}, expect: {x_max: 4, V_max: 1024}}
