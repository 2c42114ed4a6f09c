format: 1
id: slider-crank-acceleration
subject: Theory of Machines
topic: velocity-acceleration
bloom: apply
marks: 6
also_for: [8]
family: slider-crank-diagrams
text: |
  The crank OC of a slider-crank mechanism is {{ OC }} long, and turns steadily clockwise at {{ N }}. The connecting
  rod CP is {{ CP }} long. Draw the velocity and acceleration diagrams for the instant when the crank is {{ theta }}
  past the inner dead centre. From them find the acceleration of the slider P and the angular acceleration of the rod.
given:
  OC:    {range: [80, 200], step: 10, unit: mm}
  ratio: {choices: [3, 3.5, 4], hidden: true}
  CP:    {eq: ratio*OC, unit: mm}
  N:     {range: [120, 420], step: 20, unit: rpm}
  theta: {range: [25, 50], step: 5, unit: deg}
steps:
  - say: Space diagram
    figure:
      draw: slider-crank
      with: {crank: OC, rod: CP, angle: theta}
    marks: 0.5
  - say: Velocity diagram
    eq: [omega = 2*pi*N/60, v_C = omega*OC]
    unit: {omega: rad/s, v_C: m/s}
    so: Draw oc perpendicular to OC, to represent $v_C$. Draw cp perpendicular to CP, and op parallel to the line of stroke.
    figure:
      draw: slider-crank
      with: {view: velocity, crank: OC, rod: CP, angle: theta, speed: N}
    marks: 1.5
  - eq: [phi = asin(OC*sin(theta)/CP), v_PC = v_C*cos(theta)/cos(phi)]
    unit: {phi: deg, v_PC: m/s}
    measured: [v_PC]
  - say: Radial accelerations
    passage: The crank turns steadily, so C has no tangential acceleration.
    eq: [a_C = v_C^2/OC, a_r_PC = v_PC^2/CP]
    symbol: {a_r_PC: a_PC^r}
    unit: m/s^2
    marks: 1
  - say: Acceleration diagram
    points:
      - Draw o′c′ parallel to CO, to represent $a_C$. Draw c′x parallel to PC, to represent $a^r_{PC}$.
      - Through x draw a line perpendicular to PC, and through o′ a line parallel to the line of stroke. They meet at p′.
    figure:
      draw: slider-crank
      with: {view: acceleration, crank: OC, rod: CP, angle: theta, speed: N}
    marks: 2
  - say: Acceleration of the slider
    passage: The vector o′p′ gives $a_P$, which is towards O. The vector xp′ gives the tangential component $a^t_{PC}$.
    eq:
      - a_t_PC = (a_C*sin(theta) - a_r_PC*sin(phi))/cos(phi)
      - a_P = (a_C*cos(theta + phi) + a_r_PC)/cos(phi)
    symbol: {a_t_PC: a_PC^t}
    unit: m/s^2
    measured: [a_t_PC, a_P]
    marks: 0.5
  - say: Angular acceleration of the rod
    eq: alpha_PC = a_t_PC/CP
    unit: rad/s^2
    so: The vector xp′ points upwards, so for the rod as drawn this is **clockwise**.
    marks: 0.5
answers:
  a_P: {accept: 4%}
  alpha_PC: {accept: 5%}
mistakes:
  - {name: left out the radial acceleration of the rod, eq: a_r_PC = 0*a_r_PC}
  - {name: left the 2 out of the angular speed, eq: omega = pi*N/60}
  - {name: resolved the crank pin's acceleration along the stroke with no diagram, eq: a_P = a_C*cos(theta)}
  - {name: resolved the crank pin's acceleration across the stroke with no diagram, eq: a_t_PC = a_C*sin(theta)}
examples:
  - given: {OC: 150, CP: 600, N: 300, theta: 45}
    expect: {a_P: 105.3, alpha_PC: 171.5}
