format: 1
id: belt-length-change
subject: Theory of Machines
topic: belt-drives
bloom: apply
marks: 4
family: belt-length
text: |
  Pulleys of {{ d1 }} and {{ d2 }} diameter, on parallel shafts {{ x }} apart, are joined by a crossed belt.
  The driven shaft is now to turn the other way. Find the length that must be cut out of the belt.
given:
  d1: {range: [300, 560], step: 20, unit: mm}
  d2: {range: [600, 1000], step: 20, unit: mm}
  x:  {range: [2, 3.8], step: 0.1, unit: m}
steps:
  - say: Radii of the pulleys
    eq: [r1 = d1/2, r2 = d2/2]
    unit: m
    marks: 0.5
  - say: Length of the crossed belt
    eq: L_c = pi*(r1 + r2) + 2*x + (r1 + r2)^2/x
    unit: m
    figures: 5
    marks: 1.5
  - say: Length of the open belt, which reverses the driven shaft
    eq: L_o = pi*(r1 + r2) + 2*x + (r2 - r1)^2/x
    unit: m
    figures: 5
    marks: 1.5
  - say: Length to be cut out
    eq: dL = L_c - L_o
    symbol: DeltaL
    unit: mm
    marks: 0.5
answers:
  # Enough for rounding both lengths to a centimetre, or for working them from the exact geometry.
  dL: {accept: 10 mm}
# Beyond 10 m, three figures in the two lengths would leave none in their difference.
require: [L_c < 9.9 m, dL >= 80 mm]
mistakes:
  - {name: used the diameters as radii, eq: dL = 4*dL}
examples:
  - given: {d1: 480, d2: 640, x: 3}
    expect: {L_c: 7.864, L_o: 7.761, dL: 102.4}
