format: 1
id: crossed-belt-length-and-lap
subject: Theory of Machines
topic: belt-drives
bloom: understand
marks: 4
family: belt-length
keep_apart: [open-and-crossed-belts-compared, open-and-crossed-belts-explained]
text: Two parallel shafts, {{ x }} apart, carry pulleys of {{ d1 }} and {{ d2 }} diameter. One flat belt is to turn them in opposite directions. Name the drive, and find the length of the belt and its angle of lap.
given:
  d1: {range: [450, 750], step: 50, unit: mm}
  d2: {range: [200, 400], step: 20, unit: mm}
  x:  {range: [2, 3.4], step: 0.2, unit: m}
steps:
  - say: Kind of drive
    passage: The shafts turn in opposite directions, so it is a **crossed belt** drive.
    marks: 0.5
  - say: Radii of the pulleys
    eq: [r1 = d1/2, r2 = d2/2]
    unit: m
    marks: 0.5
  - say: Length of the crossed belt
    eq: L = pi*(r1 + r2) + 2*x + (r1 + r2)^2/x
    unit: m
    marks: 1.5
  - say: Angle of lap, which is the same on both pulleys
    passage: Each straight run makes the angle $\alpha$ with the line of centres.
    eq: [alpha = asin((r1 + r2)/x), theta = 180 deg + 2*alpha]
    unit: deg
    marks: 1.5
answers:
  L: {accept: 0.3%}
  theta: {accept: 0.5 deg}
require: [(r1 + r2)^2/x >= 0.005*L]
mistakes:
  - {name: used the formula for an open belt, eq: L = pi*(r1 + r2) + 2*x + (r1 - r2)^2/x}
  - {name: left out the last term of the length, eq: L = pi*(r1 + r2) + 2*x}
  - {name: took the lap on the wrong side of 180°, eq: theta = 360 deg - theta}
examples:
  - given: {d1: 600, d2: 280, x: 2.4}
    expect: {L: 6.263, theta: 201.1}
