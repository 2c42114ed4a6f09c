format: 1
id: cam-displacement-mixed-motions
subject: Theory of Machines
topic: cams
bloom: understand
marks: 4
family: follower-motions
text: |
  A follower rises {{ S }} with uniform acceleration and retardation during {{ theta_o }} of the cam's turn, and dwells
  for {{ theta_d }}. It returns with simple harmonic motion during {{ theta_r }}, and rests for the remainder. Find
  the angle of this rest, and draw the displacement diagram to scale.
given:
  S:       {range: [24, 60], step: 2, unit: mm}
  theta_o: {choices: [90, 120, 150], unit: deg}
  theta_d: {choices: [20, 30, 40, 45, 60], unit: deg}
  theta_r: {choices: [90, 120, 150], unit: deg}
system: N-mm
steps:
  - say: Angle of the rest
    eq: theta_s = 360 deg - (theta_o + theta_d + theta_r)
    unit: deg
    marks: 0.5
  - say: Displacement diagram
    points:
      - Divide the rise and the return into six equal parts each.
      - For the rise, divide the middle ordinate into six, and draw rays to its points from the two ends of the stroke. They cut the other ordinates on two parabolas.
      - For the return, draw a semicircle on the lift, divide it into six equal arcs, and project the points across to the ordinates.
    figure:
      draw: cam-displacement
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r,
         motion: uniform-acceleration, return_motion: shm}
    marks: 3.5
    note: 1½ marks for each stroke, and ½ mark for the dwells and the scales.
answers: [theta_s]
require: [theta_s >= 30 deg]
mistakes:
  - {name: left out the first dwell, eq: theta_s = theta_s + theta_d}
examples:
  - given: {S: 40, theta_o: 120, theta_d: 40, theta_r: 90}
    expect: {theta_s: 110}
