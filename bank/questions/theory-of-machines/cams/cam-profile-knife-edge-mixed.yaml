format: 1
id: cam-profile-knife-edge-mixed
subject: Theory of Machines
topic: cams
bloom: understand
marks: 6
family: knife-edge-profile
keep_apart: [follower-displacement-diagrams, follower-motions-listed]
text: |
  A disc cam with a base circle of {{ D }} diameter turns {{ rotation }}, and drives a radial knife-edge follower. The
  follower rises {{ S }} with simple harmonic motion during {{ theta_o }} of the turn, and dwells for {{ theta_d }}. It
  returns with uniform velocity during {{ theta_r }}, and rests for the remainder. Draw the displacement diagram and
  the profile of the cam, and state the greatest radius of the cam.
given:
  rotation: {choices: [clockwise, anticlockwise]}
  D:       {range: [60, 100], step: 10, unit: mm}
  S:       {range: [24, 48], step: 2, unit: mm}
  theta_o: {choices: [120, 150, 180], unit: deg}
  theta_d: {choices: [30, 45, 60], unit: deg}
  theta_r: {choices: [60, 90, 120], unit: deg}
system: N-mm
steps:
  - say: Radius of the base circle
    eq: r_b = D/2
    unit: mm
    marks: 0.5
  - say: Displacement diagram
    points:
      - Divide the rise and the return into six equal parts each.
      - For the rise, draw a semicircle on the lift, divide it into six equal arcs, and project the points across to the ordinates.
      - For the return, draw a straight line.
    figure:
      draw: cam-displacement
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r,
         motion: shm, return_motion: uniform-velocity}
    marks: 2
  - say: Profile of the cam
    points:
      - Draw the base circle. From the line of stroke, set off the angles **against** the rotation, and divide them by radial lines.
      - Mark each ordinate on its radial line, outwards from the base circle.
      - Join the points with a smooth curve. Each dwell is an arc about the centre.
    figure:
      draw: cam-profile
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r,
         motion: shm, return_motion: uniform-velocity,
         base_radius: r_b, follower: knife-edge, rotation: rotation}
    marks: 3
  - say: Greatest radius of the cam
    eq: r_max = r_b + S
    unit: mm
    marks: 0.5
answers: [r_max]
require:
  - theta_o + theta_d + theta_r <= 330 deg
  # These keep the pressure angle within about 30° on the rise, and 45° on the return.
  - pi*S/(2*theta_o) <= 0.577*(r_b + S/2)
  - S/theta_r <= r_b
mistakes:
  - {name: took the diameter of the base circle for its radius, eq: r_b = D}
examples:
  - given: {rotation: clockwise, D: 80, S: 30, theta_o: 120, theta_d: 30, theta_r: 90}
    expect: {r_max: 70}
