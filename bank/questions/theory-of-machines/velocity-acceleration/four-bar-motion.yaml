format: 1
id: four-bar-motion
subject: Theory of Machines
topic: velocity-acceleration
bloom: apply
marks: 6
also_for: [8]
family: four-bar-diagrams
text: |
  In the four-bar chain of {{ figure }}, the fixed link AD is {{ AD }} long. AB is {{ AB }}, BC is {{ BC }}
  and CD is {{ CD }}.
  The crank AB turns steadily {{ rotation }} at {{ N }}. Draw the velocity and acceleration diagrams for the instant when
  angle BAD is {{ theta }}. Find the angular velocity and the angular acceleration of BC and of CD.
figure:
  draw: four-bar
  with: {frame: AD, crank: AB, coupler: BC, rocker: CD, angle: theta, rotation: rotation}
given:
  AD:    {range: [150, 200], step: 10, unit: mm}
  AB:    {range: [40, 65], step: 5, unit: mm}
  BC:    {range: [130, 180], step: 10, unit: mm}
  CD:    {range: [80, 120], step: 10, unit: mm}
  theta: {range: [50, 80], step: 5, unit: deg}
  N:     {range: [60, 300], step: 10, unit: rpm}
  rotation: {choices: [clockwise, anticlockwise]}
steps:
  - say: Velocity diagram
    eq: [omega = 2*pi*N/60, v_B = omega*AB]
    unit: {omega: rad/s, v_B: m/s}
    so: Draw ab perpendicular to AB, to represent $v_B$. Draw bc perpendicular to BC, and dc perpendicular to CD.
    figure:
      draw: four-bar
      with: {view: velocity, speed: N, frame: AD, crank: AB, coupler: BC, rocker: CD, angle: theta, rotation: rotation}
    marks: 1.5
  - eq:
      - BD = sqrt(AB^2 + AD^2 - 2*AB*AD*cos(theta))
      - delta = asin(AB*sin(theta)/BD)
      # The slopes of BC and of DC.
      - phi = acos((BC^2 + BD^2 - CD^2)/(2*BC*BD)) - delta
      - psi = 180 deg - acos((CD^2 + BD^2 - BC^2)/(2*CD*BD)) - delta
      - v_CB = v_B*sin(psi - theta)/sin(psi - phi)
      - v_C = v_B*sin(theta - phi)/sin(psi - phi)
    unit: {BD: mm, delta: deg, phi: deg, psi: deg, v_CB: m/s, v_C: m/s}
    measured: [v_CB, v_C]
  - say: Angular velocities
    eq: [omega_BC = v_CB/BC, omega_CD = v_C/CD]
    unit: rad/s
    so: BC turns **{% if rotation == "clockwise" %}anticlockwise{% else %}clockwise{% endif %}**, and CD turns **{{ rotation }}**.
    marks: 1
  - say: Radial accelerations
    passage: The crank turns steadily, so B has no tangential acceleration.
    eq: [a_B = v_B^2/AB, a_r_CB = v_CB^2/BC, a_r_CD = v_C^2/CD]
    symbol: {a_r_CB: a_CB^r, a_r_CD: a_CD^r}
    unit: m/s^2
    marks: 1
  - say: Acceleration diagram
    points:
      - Draw a′b′ parallel to BA, to represent $a_B$.
      - Draw b′x parallel to CB, to represent $a^r_{CB}$. Draw d′y parallel to CD, to represent $a^r_{CD}$.
      - Through x draw a line perpendicular to BC, and through y a line perpendicular to CD. They meet at c′.
    figure:
      draw: four-bar
      with: {view: acceleration, speed: N, frame: AD, crank: AB, coupler: BC, rocker: CD, angle: theta, rotation: rotation}
    marks: 1.5
  - passage: The vectors xc′ and yc′ give the tangential components.
    eq:
      - a_t_CB = (a_B*cos(psi - theta) + a_r_CB*cos(psi - phi) - a_r_CD)/sin(psi - phi)
      - a_t_CD = (a_B*cos(theta - phi) + a_r_CB - a_r_CD*cos(psi - phi))/sin(psi - phi)
    symbol: {a_t_CB: a_CB^t, a_t_CD: a_CD^t}
    unit: m/s^2
    measured: [a_t_CB, a_t_CD]
  - say: Angular accelerations
    eq: [alpha_BC = a_t_CB/BC, alpha_CD = a_t_CD/CD]
    unit: rad/s^2
    so: Both are **anticlockwise**.
    note: Check that xc′ and yc′ were measured. The whole vectors b′c′ and d′c′ are wrong, but can give answers in range.
    marks: 1
answers:
  omega_BC: {accept: 5%}
  omega_CD: {accept: 4%}
  alpha_BC: {accept: 6%}
  alpha_CD: {accept: 5%}
require:
  # The crank can turn right round.
  - AB + max(AD, BC) < min(AD, BC) + CD
  # Every vector is long enough to measure, and has the direction that the steps state.
  - v_CB >= 0.4*v_B
  - v_C >= 0.4*v_B
  - a_t_CB >= 0.35*a_B
  - a_t_CD >= 0.35*a_B
mistakes:
  - {name: left the 2 out of the angular speed, eq: omega = pi*N/60}
  - {name: gave C the velocity of B, eq: omega_CD = v_B/CD}
  - {name: divided the radial acceleration of C by CD, eq: alpha_CD = a_r_CD/CD}
examples:
  - given: {AD: 180, AB: 50, BC: 130, CD: 110, theta: 60, N: 120, rotation: clockwise}
    expect: {omega_BC: 3.777, omega_CD: 3.113, alpha_BC: 31.78, alpha_CD: 76.59}
