format: 1
id: cam-displacement-diagram
subject: Theory of Machines
topic: cams
bloom: apply
marks: 4
family: follower-motions
text: |
  A follower rises {{ S }} with {{ rise }} during {{ theta_o }} of the cam's turn, and dwells for {{ theta_d }}.
  It returns with uniform velocity during {{ theta_r }}, and rests for the remainder. Draw the displacement diagram
  to scale. Find the displacement of the follower when the cam has turned {{ theta }} from the start of the rise.
given:
  rise: {choices: [simple harmonic motion, uniform acceleration and retardation], same_for_all: true}
  law:
    by: rise
    values: {simple harmonic motion: shm, uniform acceleration and retardation: uniform-acceleration}
    hidden: true
  S:       {range: [24, 60], step: 2, unit: mm}
  theta_o: {choices: [90, 120, 150], unit: deg}
  theta_d: {choices: [30, 45, 60], unit: deg}
  theta_r: {choices: [60, 90, 120], unit: deg}
  share:   {choices: [0.35, 0.4, 0.6, 0.65, 0.7, 0.75], hidden: true}
  theta:   {eq: share*theta_o, round: 5, unit: deg}
system: N-mm
steps:
  - say: Displacement diagram
    passage: |
      Divide the rise into six equal parts.
      {% if rise == "simple harmonic motion" %}Draw a semicircle on the lift, divide it into six equal arcs, and project
      the points across to the ordinates.
      {%- else %}Divide the middle ordinate into six as well. Rays to its points from the two ends of the rise cut the
      other ordinates on two parabolas.{% endif %} The return is a straight line.
    figure:
      draw: cam-displacement
      with:
        {lift: S, rise_angle: theta_o, dwell_angle: theta_d, return_angle: theta_r,
         motion: law, return_motion: uniform-velocity}
    note: Two thirds of these marks are for the rise.
    marks: 3
  - say: Displacement at {{ theta }}
    passage: Measure the ordinate, or calculate it from the fraction $u$ of the rise angle that has been turned.
    eq: u = theta/theta_o
  - unit: mm
    marks: 1
    cases:
      - when: rise == "simple harmonic motion"
        eq: s = (S/2)*(1 - cos(u*180 deg))
      - when: u < 0.5
        eq: s = 2*S*u^2
      - eq: s = S*(1 - 2*(1 - u)^2)
answers:
  s: {accept: 1 mm}
mistakes:
  - {name: took the rise as a straight line, eq: s = S*u}
examples:
  - given: {rise: simple harmonic motion, S: 40, theta_o: 120, theta_d: 30, theta_r: 90, theta: 45}
    expect: {s: 12.35}
  - given: {rise: uniform acceleration and retardation, S: 40, theta_o: 120, theta_d: 30, theta_r: 90, theta: 45}
    expect: {s: 11.25}
  - given: {rise: uniform acceleration and retardation, S: 40, theta_o: 120, theta_d: 30, theta_r: 90, theta: 75}
    expect: {s: 28.75}
