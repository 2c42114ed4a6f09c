format: 1
id: slider-crank-velocity
subject: Theory of Machines
topic: velocity-acceleration
bloom: understand
marks: 4
family: slider-crank-diagrams
keep_apart: [single-slider-crank-chain]
text: |
  In the slider-crank mechanism of {{ figure }}, the crank OC is {{ OC }} long and the connecting rod CP is {{ CP }}
  long. The crank turns clockwise at {{ N }}, and is {{ theta }} past the inner dead centre. Draw the velocity diagram,
  and find the velocity of the slider and the angular velocity of the rod.
figure:
  draw: slider-crank
  with: {crank: OC, rod: CP, angle: theta}
given:
  OC:    {range: [40, 150], step: 10, unit: mm}
  ratio: {choices: [3, 3.5, 4], hidden: true}
  CP:    {eq: ratio*OC, unit: mm}
  N:     {range: [120, 480], step: 30, unit: rpm}
  theta: {choices: [115, 120, 125, 145, 150], unit: deg}
steps:
  - say: Velocity of the crank pin
    eq: [omega = 2*pi*N/60, v_C = omega*OC]
    unit: {omega: rad/s, v_C: m/s}
    marks: 1
  - say: Velocity diagram
    points:
      - Draw oc perpendicular to OC, to represent $v_C$.
      - Through c draw a line perpendicular to CP, and through o a line parallel to the line of stroke. They meet at p.
    figure:
      draw: slider-crank
      with: {view: velocity, crank: OC, rod: CP, angle: theta, speed: N}
    marks: 1.5
  - say: Velocity of the slider
    passage: The vector op gives $v_P$, and cp gives the velocity $v_{PC}$ of P relative to C.
    eq:
      - phi = asin(OC*sin(theta)/CP)
      - v_P = v_C*sin(theta + phi)/cos(phi)
      - v_PC = -v_C*cos(theta)/cos(phi)
    unit: {phi: deg, v_P: m/s, v_PC: m/s}
    measured: [v_P, v_PC]
    so: The slider moves **towards O**.
    marks: 0.5
  - say: Angular velocity of the rod
    eq: omega_PC = v_PC/CP
    unit: rad/s
    so: P moves upwards relative to C, so the rod turns **clockwise**.
    marks: 1
answers:
  v_P: {accept: 4%}
  omega_PC: {accept: 4%}
mistakes:
  - {name: left the 2 out of the angular speed, eq: omega = pi*N/60}
  - {name: divided the velocity of the crank pin by the length of the rod, eq: omega_PC = v_C/CP}
examples:
  - given: {OC: 100, CP: 350, N: 240, theta: 120}
    expect: {v_P: 1.856, omega_PC: 3.706}
