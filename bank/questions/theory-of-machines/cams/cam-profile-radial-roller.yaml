format: 1
id: cam-profile-radial-roller
subject: Theory of Machines
topic: cams
bloom: understand
marks: 6
family: cam-profile
keep_apart: [follower-displacement-diagrams, follower-motions-listed]
text: |
  A disc cam with a least radius of {{ r_b }} turns {{ rotation }}, and drives a radial follower with a roller of
  {{ d }} diameter. The follower rises {{ S }} with uniform acceleration and retardation during {{ theta_o }} of the
  turn, and dwells for {{ theta_d }}. It returns with simple harmonic motion during {{ theta_r }}, and rests for the
  remainder. Draw the displacement diagram and the profile of the cam, and state the greatest radius of the cam.
given:
  rotation: {choices: [clockwise, anticlockwise]}
  r_b:     {range: [30, 50], step: 5, unit: mm}
  d:       {choices: [12, 16, 20], unit: mm}
  S:       {range: [24, 42], step: 2, unit: mm}
  theta_o: {choices: [120, 150], unit: deg}
  theta_d: {choices: [30, 45, 60], unit: deg}
  theta_r: {choices: [90, 120], unit: deg}
system: N-mm
steps:
  - say: Radius of the prime circle
    eq: r_p = r_b + d/2
    unit: mm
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
    marks: 2
  - say: Profile of the cam
    points:
      - Draw the base circle and the prime circle. From the line of stroke, set off the angles **against** the rotation, and divide them by radial lines.
      - Mark each ordinate on its radial line, outwards from the prime circle.
      - Draw the roller at each point, and a smooth curve touching the rollers on the inside. Each dwell is an arc about the centre.
    figure:
      draw: cam-profile
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r,
         motion: uniform-acceleration, return_motion: shm,
         base_radius: r_b, follower: roller, roller_radius: d/2, rotation: rotation}
    marks: 3
  - say: Greatest radius of the cam
    eq: r_max = r_b + S
    unit: mm
    marks: 0.5
answers: [r_max]
# The first keeps the pressure angle within 30° on the rise.
require: [2*S/theta_o <= 0.577*(r_p + S/2), d <= r_b/2]
mistakes:
  - {name: took the pitch curve for the profile, eq: r_max = r_max + d/2}
examples:
  - given: {rotation: clockwise, r_b: 40, d: 16, S: 30, theta_o: 120, theta_d: 30, theta_r: 90}
    expect: {r_p: 48, r_max: 70}
