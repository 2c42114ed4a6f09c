format: 1
id: cam-profile-from-valve-timing
subject: Theory of Machines
topic: cams
bloom: apply
marks: 6
family: cam-profile
keep_apart: [follower-displacement-diagrams, follower-motions-listed]
text: |
  A disc cam turns steadily {{ rotation }}, once in {{ t }}, and works a valve through a radial follower with a roller
  of {{ d }} diameter. The valve opens by {{ S }} in {{ t_o }} with simple harmonic motion, and stays open for
  {{ t_d }}. It closes in {{ t_r }} with uniform acceleration and retardation, and stays shut for the remainder. The
  least radius of the cam is {{ r_b }}. Find the cam angles of the three periods, and draw the displacement diagram and
  the profile of the cam.
given:
  rotation: {choices: [clockwise, anticlockwise]}
  t:    {choices: [0.6, 1.2, 1.8, 2.4], unit: s}
  # Twelfths of a turn, so that each angle is a multiple of 30°.
  rise: {choices: [4, 5], hidden: true}
  hold: {choices: [1, 2], hidden: true}
  fall: {choices: [3, 4], hidden: true}
  t_o:  {eq: rise*t/12, unit: s}
  t_d:  {eq: hold*t/12, unit: s}
  t_r:  {eq: fall*t/12, unit: s}
  S:    {range: [20, 36], step: 2, unit: mm}
  r_b:  {range: [30, 45], step: 5, unit: mm}
  d:    {choices: [12, 16, 20], unit: mm}
system: N-mm
steps:
  - say: Cam angles
    passage: The cam turns steadily, so each angle is in proportion to its time.
    eq: [theta_o = 360 deg*t_o/t, theta_d = 360 deg*t_d/t, theta_r = 360 deg*t_r/t]
    unit: deg
    marks: 1
  - say: Radius of the prime circle
    eq: r_p = r_b + d/2
    unit: mm
    marks: 0.5
  - say: Displacement diagram
    points:
      - Divide the rise and the return into six equal parts each.
      - For the rise, draw a semicircle on the lift, divide it into six equal arcs, and project the points across to the ordinates.
      - For the return, divide the middle ordinate into six, and draw rays to its points from the two ends of the stroke. They cut the other ordinates on two parabolas.
    figure:
      draw: cam-displacement
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r,
         motion: shm, return_motion: uniform-acceleration}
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
         motion: shm, return_motion: uniform-acceleration,
         base_radius: r_b, follower: roller, roller_radius: d/2, rotation: rotation}
    marks: 2.5
answers: [theta_o, theta_d, theta_r]
require: [d <= r_b/2]
examples:
  - given: {rotation: clockwise, t: 1.2, t_o: 0.4, t_d: 0.1, t_r: 0.3, S: 30, r_b: 40, d: 16}
    expect: {theta_o: 120, theta_d: 30, theta_r: 90, r_p: 48}
