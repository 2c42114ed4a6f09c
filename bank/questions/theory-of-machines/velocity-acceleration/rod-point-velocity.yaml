format: 1
id: rod-point-velocity
subject: Theory of Machines
topic: velocity-acceleration
bloom: apply
marks: 6
also_for: [4]
family: slider-crank-diagrams
text: |
  In an engine mechanism the crank OB is {{ OB }} long, and the connecting rod BA is {{ BA }} long. The rod's centre
  of gravity G is {{ BG }} from the crank pin B. The crank turns clockwise at {{ N }}, and is {{ theta }} past the inner
  dead centre. By the relative velocity method, find the velocity of G and the angular velocity of the rod.
given:
  OB:    {range: [50, 150], step: 10, unit: mm}
  ratio: {choices: [3.5, 4, 4.5], hidden: true}
  BA:    {eq: ratio*OB, unit: mm}
  share: {choices: [0.3, 0.35, 0.4], hidden: true}
  BG:    {eq: share*BA, round: 5, unit: mm}
  N:     {range: [120, 480], step: 20, unit: rpm}
  theta: {range: [30, 60], step: 5, unit: deg}
steps:
  - say: Space diagram
    figure:
      draw: slider-crank
      with: {crank: OB, rod: BA, angle: theta, point: BG, letters: OBAG}
    marks: 1
  - say: Velocity of the crank pin
    eq: [omega = 2*pi*N/60, v_B = omega*OB]
    unit: {omega: rad/s, v_B: m/s}
    marks: 1
  - say: Velocity diagram
    points:
      - Draw ob perpendicular to OB, to represent $v_B$.
      - Through b draw a line perpendicular to BA, and through o a line parallel to the line of stroke. They meet at a.
      - Mark g on ba so that bg/ba = BG/BA, and join og.
    figure:
      draw: slider-crank
      with: {view: velocity, crank: OB, rod: BA, angle: theta, speed: N, point: BG, letters: OBAG}
    marks: 2
  - say: Velocity of G
    passage: The vector og gives $v_G$, and ba gives the velocity $v_{AB}$ of A relative to B.
    eq:
      - phi = asin(OB*sin(theta)/BA)
      - v_AB = v_B*cos(theta)/cos(phi)
      - v_GB = v_AB*BG/BA
      - v_G = sqrt(v_B^2 + v_GB^2 - 2*v_B*v_GB*cos(theta + phi))
    unit: {phi: deg, v_AB: m/s, v_GB: m/s, v_G: m/s}
    measured: [v_AB, v_G]
    marks: 1
  - say: Angular velocity of the rod
    eq: omega_AB = v_AB/BA
    unit: rad/s
    so: A moves downwards relative to B, so the rod, as drawn, turns **anticlockwise**.
    marks: 1
answers:
  v_G: {accept: 4%}
  omega_AB: {accept: 4%}
mistakes:
  - {name: left the 2 out of the angular speed, eq: omega = pi*N/60}
  - {name: divided the velocity of the crank pin by the length of the rod, eq: omega_AB = v_B/BA}
  - {name: gave the slider's velocity for that of G, eq: v_G = v_B*sin(theta + phi)/cos(phi)}
examples:
  - given: {OB: 50, BA: 225, BG: 75, N: 200, theta: 45}
    expect: {v_G: 0.9229, omega_AB: 3.332}
