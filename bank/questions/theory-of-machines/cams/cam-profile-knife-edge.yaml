format: 1
id: cam-profile-knife-edge
subject: Theory of Machines
topic: cams
bloom: apply
marks: 4
also_for: [6]
family: knife-edge-profile
text: |
  A disc cam with a least radius of {{ r_b }} turns {{ rotation }}, and drives a radial knife-edge follower. The
  follower rises {{ S }} during {{ theta_o }} of the turn, dwells for {{ theta_d }}, returns during {{ theta_r }} and
  rests for the remainder. Both strokes have uniform velocity. Draw the displacement diagram and the profile of the
  cam, and state the greatest radius of the cam.
given:
  rotation: {choices: [clockwise, anticlockwise]}
  S:       {range: [18, 42], step: 3, unit: mm}
  r_b:     {range: [25, 50], step: 5, unit: mm}
  theta_o: {choices: [90, 120, 150], unit: deg}
  theta_d: {choices: [30, 45, 60], unit: deg}
  theta_r: {choices: [60, 90, 120], unit: deg}
system: N-mm
steps:
  - say: Displacement diagram
    passage: Each stroke is a straight line. Divide it into six equal parts, in each of which the follower moves {{ S.value / 6 }} mm.
    figure:
      draw: cam-displacement
      with: {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r, motion: uniform-velocity}
    marks: 1.5
  - say: Profile of the cam
    points:
      - Draw the base circle. From the line of stroke, set off the angles **against** the rotation, and divide them by radial lines.
      - Mark each ordinate on its radial line, outwards from the base circle.
      - Join the points with a smooth curve. Each dwell is an arc about the centre.
    figure:
      draw: cam-profile
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r, motion: uniform-velocity,
         base_radius: r_b, follower: knife-edge, rotation: rotation}
    marks: 2
  - say: Greatest radius of the cam
    eq: r_max = r_b + S
    unit: mm
    marks: 0.5
answers: [r_max]
# These keep the pressure angle within 30° on the rise, and 45° on the return.
require: [S/theta_o <= 0.577*r_b, S/theta_r <= r_b]
mistakes:
  - {name: took the least radius for a diameter, eq: r_max = r_b/2 + S}
examples:
  - given: {rotation: clockwise, S: 30, r_b: 40, theta_o: 120, theta_d: 30, theta_r: 60}
    expect: {r_max: 70}
