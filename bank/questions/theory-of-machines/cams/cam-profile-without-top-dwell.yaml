format: 1
id: cam-profile-without-top-dwell
subject: Theory of Machines
topic: cams
bloom: understand
marks: 4
family: knife-edge-profile
keep_apart: [follower-displacement-diagrams, follower-motions-listed]
text: |
  A disc cam with a least radius of {{ r_b }} turns {{ rotation }}. Its radial knife-edge follower rises {{ S }} with
  simple harmonic motion during {{ theta_o }} of the turn, and at once returns with the same motion during an equal
  angle. It rests for the remainder. Draw the displacement diagram and the profile of the cam, and state the greatest
  radius of the cam.
given:
  rotation: {choices: [clockwise, anticlockwise]}
  r_b:     {range: [25, 50], step: 5, unit: mm}
  S:       {range: [20, 40], step: 2, unit: mm}
  theta_o: {choices: [90, 120, 150], unit: deg}
system: N-mm
steps:
  - say: Displacement diagram
    points:
      - Divide the rise and the return into six equal parts each.
      - For the rise, draw a semicircle on the lift, divide it into six equal arcs, and project the points across to the ordinates.
      - The return is the mirror image of the rise.
    figure:
      draw: cam-displacement
      with:
        {lift: S, rise_angle: theta_o, return_angle: theta_o,
         motion: shm, return_motion: shm}
    marks: 1.5
  - say: Profile of the cam
    points:
      - Draw the base circle. From the line of stroke, set off the angles **against** the rotation, and divide them by radial lines.
      - Mark each ordinate on its radial line, outwards from the base circle.
      - Join the points with a smooth curve. The rest is an arc of the base circle.
    figure:
      draw: cam-profile
      with:
        {lift: S, rise_angle: theta_o, return_angle: theta_o,
         motion: shm, return_motion: shm,
         base_radius: r_b, follower: knife-edge, rotation: rotation}
    marks: 2
  - say: Greatest radius of the cam
    eq: r_max = r_b + S
    unit: mm
    marks: 0.5
answers: [r_max]
# This keeps the pressure angle within about 30°.
require: [pi*S/(2*theta_o) <= 0.577*(r_b + S/2)]
mistakes:
  - {name: took the least radius for a diameter, eq: r_max = r_b/2 + S}
examples:
  - given: {rotation: clockwise, r_b: 35, S: 28, theta_o: 120}
    expect: {r_max: 63}
