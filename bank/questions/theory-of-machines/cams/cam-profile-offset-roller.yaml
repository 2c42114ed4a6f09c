format: 1
id: cam-profile-offset-roller
subject: Theory of Machines
topic: cams
bloom: apply
marks: 6
also_for: [8]
family: cam-profile
text: |
  A disc cam with a least radius of {{ r_b }} turns {{ rotation }}. The follower above it has a roller of {{ d }} diameter,
  and a vertical line of stroke {{ e }} to the {% if rotation == "clockwise" %}left{% else %}right{% endif %} of the centre
  of the cam. It rises {{ S }} with {{ rise }} during {{ theta_o }} of the turn, and dwells for {{ theta_d }}. It then
  returns with uniform acceleration and retardation during {{ theta_r }}, and rests for the remainder. Draw the
  displacement diagram and the profile of the cam, and measure the greatest radius of the cam.
given:
  rotation: {choices: [clockwise, anticlockwise]}
  # An offset to this side lessens the pressure angle of the rise.
  side:    {by: rotation, values: {clockwise: -1, anticlockwise: 1}, hidden: true}
  rise:    {choices: [simple harmonic motion, uniform acceleration and retardation], same_for_all: true}
  law:     {by: rise, values: {simple harmonic motion: shm, uniform acceleration and retardation: uniform-acceleration}, hidden: true}
  S:       {range: [20, 40], step: 2, unit: mm}
  r_b:     {range: [25, 50], step: 5, unit: mm}
  d:       {choices: [10, 12, 16, 20], unit: mm}
  e:       {choices: [10, 12, 15], unit: mm}
  theta_o: {choices: [90, 120, 150], unit: deg}
  theta_d: {choices: [30, 45, 60], unit: deg}
  theta_r: {choices: [90, 120], unit: deg}
system: N-mm
steps:
  - say: Displacement diagram
    passage: Divide the rise and the return into six equal parts each.
    figure:
      draw: cam-displacement
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r,
         motion: law, return_motion: uniform-acceleration}
    marks: 2
  - say: Radius of the prime circle
    eq: r_p = r_b + d/2
    unit: mm
    marks: 0.5
  - say: Profile of the cam
    points:
      - Draw the base circle, the prime circle, and the offset circle of radius {{ e }}.
      - Join the centre to the roller's lowest position. From this line set off the angles **against** the rotation, and divide them on the prime circle.
      - Through each division draw a tangent to the offset circle. Mark the ordinate along it, outwards from the prime circle.
      - Draw the roller at each point, and a smooth curve touching the rollers on the inside. Each dwell is an arc about the centre.
    figure:
      draw: cam-profile
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r,
         motion: law, return_motion: uniform-acceleration,
         base_radius: r_b, follower: roller, roller_radius: d/2, offset: side*e, rotation: rotation}
    marks: 3
  - say: Greatest radius of the cam
    eq: [h = sqrt(r_p^2 - e^2), r_max = sqrt((h + S)^2 + e^2) - d/2]
    unit: mm
    measured: [r_max]
    marks: 0.5
answers:
  r_max: {accept: 1.5 mm}
# These keep the pressure angle within about 45° on the return, and 30° on the rise.
require: [2*S/theta_r + e <= h + S/2, 2*S/theta_o - e <= 0.55*(h + S/2), e <= 0.45*r_b, d <= r_b/2]
mistakes:
  - {name: took the pitch curve for the profile, eq: r_max = r_max + d/2}
  - {name: ignored the offset, eq: r_max = r_b + S}
examples:
  - given:
      {rotation: clockwise, rise: simple harmonic motion, S: 30, r_b: 40, d: 20, e: 15,
       theta_o: 120, theta_d: 30, theta_r: 120}
    expect: {r_p: 50, r_max: 69.13}
