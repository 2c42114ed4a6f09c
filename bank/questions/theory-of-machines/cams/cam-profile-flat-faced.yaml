format: 1
id: cam-profile-flat-faced
subject: Theory of Machines
topic: cams
bloom: apply
marks: 6
also_for: [8]
family: cam-profile
text: |
  A disc cam with a least radius of {{ r_b }} turns {{ rotation }}, and drives a radial follower whose flat face is
  square to its line of stroke. The follower rises {{ S }} during {{ theta_o }} of the turn, dwells for {{ theta_d }},
  returns during {{ theta_r }} and rests for the remainder. Both strokes have {{ motion }}. Draw the displacement
  diagram and the profile of the cam. Find the least width of face that keeps the point of contact on it.
given:
  rotation: {choices: [clockwise, anticlockwise]}
  motion:  {choices: [simple harmonic motion, cycloidal motion], same_for_all: true}
  law:     {by: motion, values: {simple harmonic motion: shm, cycloidal motion: cycloidal}, hidden: true}
  S:       {range: [15, 36], unit: mm}
  r_b:     {range: [35, 55], step: 5, unit: mm}
  theta_o: {choices: [120, 135, 150], unit: deg}
  theta_d: {choices: [20, 30, 45], unit: deg}
  theta_r: {choices: [120, 135, 150], unit: deg}
system: N-mm
steps:
  - say: Displacement diagram
    passage: Divide the rise and the return into six equal parts each.
    figure:
      draw: cam-displacement
      with: {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r, motion: law}
    marks: 2
  - say: Profile of the cam
    points:
      - Draw the base circle. From the line of stroke, set off the angles **against** the rotation, and divide them by radial lines.
      - Mark each ordinate on its radial line, outwards from the base circle.
      - At each point draw the face of the follower, perpendicular to the radial line.
      - Draw a smooth curve that touches all the faces. Each dwell is an arc about the centre.
    figure:
      draw: cam-profile
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r, motion: law,
         base_radius: r_b, follower: flat-faced, rotation: rotation}
    marks: 3
  - passage: The contact is furthest from the follower's axis at mid-stroke, by $x_o$ at 3 and by $x_r$, on the other side, at 3′.
    unit: mm
    measured: [x_o, x_r]
    cases:
      - when: motion == "simple harmonic motion"
        eq: [x_o = pi*S/(2*theta_o), x_r = pi*S/(2*theta_r)]
      - eq: [x_o = 2*S/theta_o, x_r = 2*S/theta_r]
  - say: Least width of the face
    eq: w = x_o + x_r
    unit: mm
    marks: 1
answers:
  w: {accept: 12%}
note: A point of tangency is hard to fix by eye, so the range is wide. Each distance also equals the greatest $ds/d\theta$ of its stroke.
# The profile's radius of curvature stays well above zero, so the cam is not undercut.
require: ['r_b + S >= 6.5*S/min(theta_o, theta_r)^2 + 15 mm']
mistakes:
  - {name: measured on one side of the axis only, eq: 'w = max(x_o, x_r)'}
examples:
  - given: {rotation: clockwise, motion: simple harmonic motion, S: 20, r_b: 50, theta_o: 150, theta_d: 30, theta_r: 120}
    expect: {w: 27}
  - given: {rotation: clockwise, motion: cycloidal motion, S: 20, r_b: 50, theta_o: 150, theta_d: 30, theta_r: 120}
    expect: {w: 34.38}
