format: 1
id: sphere-hung-against-a-wall
subject: Engineering Mechanics
topic: equilibrium
bloom: apply
marks: 4
family: resting-sphere
system: N-mm
text: |
  A uniform sphere of radius {{ r }} weighs {{ W }}. It hangs against a smooth vertical wall from a string {{ l }}
  long, which runs from a nail in the wall to a point on the surface of the sphere. Find the tension in the string and
  the reaction of the wall. Show the free body diagram.
given:
  r: {range: [80, 160], step: 20, unit: mm}
  l: {range: [100, 250], step: 25, unit: mm}
  W: {range: [60, 240], step: 20, unit: N}
steps:
  - say: Angle of the string with the wall
    passage: The three forces meet at the centre of the sphere, which is $l + r$ from the nail and $r$ from the wall.
    eq: theta = asin(r/(l + r))
    unit: deg
    marks: 1
  - say: Free body of the sphere
    figure:
      draw: resting-ball
      with: {view: free-body, weight: W, left: 90, string: theta}
    marks: 1
  - {say: Vertical forces, eq: T*cos(theta) = W, find: T, unit: N, marks: 1}
  - {say: Horizontal forces, eq: R = T*sin(theta), unit: N, marks: 1}
answers: [T, R]
require: [18 deg < theta < 38 deg]
examples:
  - given: {r: 140, l: 150, W: 160}
    expect: {T: 182.7, R: 88.2}
