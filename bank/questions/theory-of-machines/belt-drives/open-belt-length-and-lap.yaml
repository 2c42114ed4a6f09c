format: 1
id: open-belt-length-and-lap
subject: Theory of Machines
topic: belt-drives
bloom: understand
marks: 4
family: belt-length
text: An open flat belt joins pulleys of {{ d1 }} and {{ d2 }} diameter, whose centres are {{ x }} apart. Find the length of the belt, and the angle of lap on each pulley.
given:
  d1: {range: [600, 1000], step: 50, unit: mm}
  d2: {range: [200, 360], step: 20, unit: mm}
  x:  {range: [1.5, 2.6], step: 0.1, unit: m}
steps:
  - say: Radii of the pulleys
    eq: [r1 = d1/2, r2 = d2/2]
    unit: m
    marks: 0.5
  - say: Length of the open belt
    eq: L = pi*(r1 + r2) + 2*x + (r1 - r2)^2/x
    unit: m
    marks: 1.5
  - say: Angle of lap on the smaller pulley
    passage: Each straight run makes the angle $\alpha$ with the line of centres.
    eq: [alpha = asin((r1 - r2)/x), theta = 180 deg - 2*alpha]
    unit: deg
    marks: 1.5
  - say: Angle of lap on the larger pulley
    eq: theta_L = 360 deg - theta
    unit: deg
    marks: 0.5
answers:
  L: {accept: 0.3%}
  theta: {accept: 0.5 deg}
  theta_L: {accept: 0.5 deg}
# The last term of the length is large enough to show in the answer.
require: [(r1 - r2)^2/x >= 0.005*L, x >= 1.4*d1]
mistakes:
  - {name: used the formula for a crossed belt, eq: L = pi*(r1 + r2) + 2*x + (r1 + r2)^2/x}
  - {name: left out the last term of the length, eq: L = pi*(r1 + r2) + 2*x}
  - {name: took the lap on the wrong side of 180°, eq: theta = 360 deg - theta}
examples:
  - given: {d1: 800, d2: 240, x: 2}
    expect: {L: 5.673, theta: 163.9}
