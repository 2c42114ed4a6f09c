format: 1
id: cam-profile-offset-knife-edge
subject: Theory of Machines
topic: cams
bloom: apply
marks: 6
family: knife-edge-profile
keep_apart: [follower-displacement-diagrams, follower-motions-listed]
text: |
  A disc cam with a least radius of {{ r_b }} turns {{ rotation }}. The knife-edge follower above it has a vertical
  line of stroke {{ e }} to the {% if rotation == "clockwise" %}left{% else %}right{% endif %} of the centre of the cam.
  It rises {{ S }} with uniform velocity during {{ theta_o }} of the turn, and dwells for {{ theta_d }}. It returns with
  simple harmonic motion during {{ theta_r }}, and rests for the remainder. Draw the displacement diagram and the
  profile of the cam. How far has the follower fallen after the first third of the return angle?
given:
  rotation: {choices: [clockwise, anticlockwise]}
  # An offset to this side lessens the pressure angle of the rise.
  side:    {by: rotation, values: {clockwise: -1, anticlockwise: 1}, hidden: true}
  r_b:     {range: [35, 50], step: 5, unit: mm}
  e:       {choices: [10, 12, 15, 18], unit: mm}
  S:       {range: [24, 48], step: 2, unit: mm}
  theta_o: {choices: [90, 120, 150], unit: deg}
  theta_d: {choices: [30, 45, 60], unit: deg}
  theta_r: {choices: [90, 120], unit: deg}
system: N-mm
steps:
  - say: Displacement diagram
    points:
      - Divide the rise and the return into six equal parts each.
      - For the rise, draw a straight line.
      - For the return, draw a semicircle on the lift, divide it into six equal arcs, and project the points across to the ordinates.
    figure:
      draw: cam-displacement
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r,
         motion: uniform-velocity, return_motion: shm}
    marks: 2
  - say: Profile of the cam
    points:
      - Draw the base circle, and the offset circle of radius {{ e }}.
      - Join the centre to the knife edge's lowest position. From this line set off the angles **against** the rotation, and divide them on the base circle.
      - Through each division draw a tangent to the offset circle. Mark the ordinate along it, outwards from the base circle.
      - Join the points with a smooth curve. Each dwell is an arc about the centre.
    figure:
      draw: cam-profile
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r,
         motion: uniform-velocity, return_motion: shm,
         base_radius: r_b, follower: knife-edge, offset: side*e, rotation: rotation}
    marks: 3.5
  - say: Fall after a third of the return
    passage: Measure it at 2′, or calculate it. The point on the semicircle has then moved through 60°.
    eq: s = (S/2)*(1 - cos(60 deg))
    unit: mm
    marks: 0.5
answers:
  s: {accept: 1 mm}
# These keep the pressure angle within about 45° on the return.
require: [pi*S/(2*theta_r) + e <= 0.9*r_b + S/2, e <= 0.4*r_b]
mistakes:
  - {name: took the return as a straight line, eq: s = S/3}
  - {name: gave the height of the follower instead of its fall, eq: s = S - s}
examples:
  - given: {rotation: clockwise, r_b: 40, e: 12, S: 36, theta_o: 120, theta_d: 30, theta_r: 120}
    expect: {s: 9}
