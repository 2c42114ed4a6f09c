format: 1
id: cam-profile
subject: Theory of Machines
topic: cams
bloom: apply
marks: 6
also_for: [8]
family: cam-profile
text: |
  A disc cam turns clockwise, and has a least radius of {{ r_b }}. The follower above it has a
  {% if follower == "roller" %}roller of {{ d }} diameter{% else %}knife edge{% endif %}. The line of stroke
  {% if axis == "radial" %}passes through{% else %}is vertical, and {{ e }} to the left of{% endif %} the centre of the cam.
  The follower rises {{ S }} during {{ theta_o }} of the turn, dwells for {{ theta_d }}, returns during {{ theta_r }}
  and rests for the remainder. Both strokes have {{ motion }}. Draw the displacement diagram and the profile of the
  cam, and measure the greatest radius of the cam.
given:
  motion:   {choices: [simple harmonic motion, uniform acceleration and retardation], same_for_all: true}
  law:      {by: motion, values: {simple harmonic motion: shm, uniform acceleration and retardation: uniform-acceleration}, hidden: true}
  follower: {choices: [roller, knife-edge], same_for_all: true}
  axis:     {choices: [radial, offset], same_for_all: true}
  S:        {range: [20, 40], unit: mm}
  r_b:      {range: [20, 45], step: 5, unit: mm}
  d:        {by: follower, values: {roller: 12, knife-edge: 0}, unit: mm, implied: true}
  e:        {by: axis, values: {radial: 0, offset: 10}, unit: mm, implied: true}
  theta_o:  {choices: [90, 120, 150], unit: deg}
  theta_d:  {choices: [30, 45, 60], unit: deg}
  theta_r:  {choices: [90, 120], unit: deg}
system: N-mm
steps:
  - say: Displacement diagram
    passage: Divide the rise and the return into six equal parts each.
    figure:
      draw: cam-displacement
      with: {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r, motion: law}
    marks: 2
  - passage: The rise has the ordinates $s_1$ to $s_5$, and the return has the same ones in reverse order.
    unit: mm
    measured: [s1, s2, s3, s4, s5]
    cases:
      - when: motion == "simple harmonic motion"
        eq: [s1 = S*(1 - cos(30 deg))/2, s2 = S/4, s3 = S/2, s4 = S - s2, s5 = S - s1]
      - eq: [s1 = S/18, s2 = 2*S/9, s3 = S/2, s4 = S - s2, s5 = S - s1]
  - say: Profile of the cam
    points:
      - |
        Draw the base circle, of radius {{ r_b }}.
        {% if follower == "roller" %}Add the radius of the roller to get the prime circle.{% endif %}
        {% if axis == "offset" %}Draw the offset circle, of radius {{ e }}.{% endif %}
      - From the follower's lowest position, set off the angles **anticlockwise**, against the rotation. Divide them as in the diagram.
      - |
        Through each division draw {% if axis == "offset" %}a tangent to the offset circle{% else %}a radial line{% endif %}.
        Mark the ordinate along it, outwards from the {% if follower == "roller" %}prime{% else %}base{% endif %} circle.
      - |
        {% if follower == "roller" %}Draw the roller at each point, and a smooth curve touching the rollers on the inside.
        {% else %}Join the points with a smooth curve.{% endif %} Each dwell is an arc about the centre.
    figure:
      draw: cam-profile
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r, motion: law,
         base_radius: r_b, follower: follower, roller_radius: d/2, offset: -e}
    marks: 3.5
  - say: Greatest radius of the cam
    eq: [h = sqrt((r_b + d/2)^2 - e^2), r_max = sqrt((h + S)^2 + e^2) - d/2]
    unit: mm
    measured: [r_max]
    marks: 0.5
answers:
  r_max: {accept: 1.5 mm}
# These keep the pressure angle within about 45° on the return, and 35° on the rise.
require: [2*S/theta_r + e <= 1.05*(h + S/2), 2*S/theta_o - e <= 0.7*(h + S/2), e <= 0.4*r_b]
mistakes:
  - {name: took the pitch curve for the profile, eq: r_max = r_max + d/2}
examples:
  - given:
      {motion: simple harmonic motion, follower: roller, axis: radial, S: 25, r_b: 20, d: 8,
       theta_o: 120, theta_d: 60, theta_r: 90}
    expect: {s1: 1.675, s2: 6.25, s3: 12.5, s4: 18.75, s5: 23.33, r_max: 45}
  - given:
      {motion: uniform acceleration and retardation, follower: knife-edge, axis: offset, S: 30, r_b: 30,
       theta_o: 120, theta_d: 30, theta_r: 120}
    expect: {s1: 1.667, s2: 6.667, s3: 15, s4: 23.33, s5: 28.33, r_max: 59.14}
