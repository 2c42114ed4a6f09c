format: 1
id: four-bar-velocity
subject: Theory of Machines
topic: velocity-acceleration
bloom: apply
marks: 4
also_for: [6]
family: four-bar-diagrams
text: |
  In the four-bar chain of {{ figure }}, the fixed link AD is {{ AD }} long. AB is {{ AB }}, BC is {{ BC }}
  and CD is {{ CD }}.
  The crank AB turns {{ rotation }} at {{ N }}. Draw the velocity diagram for the instant when angle BAD is {{ theta }},
  and find the angular velocities of BC and CD.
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
  - say: Velocity of B
    eq: [omega = 2*pi*N/60, v_B = omega*AB]
    unit: {omega: rad/s, v_B: m/s}
    marks: 1
  - say: Velocity diagram
    points:
      - A and D are fixed, so a and d are one point. Draw ab perpendicular to AB, to represent $v_B$.
      - Through b draw a line perpendicular to BC, and through d a line perpendicular to CD. They meet at c.
    figure:
      draw: four-bar
      with: {view: velocity, speed: N, frame: AD, crank: AB, coupler: BC, rocker: CD, angle: theta, rotation: rotation}
    marks: 2
  - passage: The vector bc gives the velocity $v_{CB}$ of C relative to B, and dc gives $v_C$.
    eq:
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
answers:
  omega_BC: {accept: 5%}
  omega_CD: {accept: 4%}
require:
  # The crank can turn right round.
  - AB + max(AD, BC) < min(AD, BC) + CD
  # Both vectors are long enough to measure, and the links turn as the last step says.
  - v_CB >= 0.4*v_B
  - v_C >= 0.4*v_B
mistakes:
  - {name: left the 2 out of the angular speed, eq: omega = pi*N/60}
  - {name: gave C the velocity of B, eq: omega_CD = v_B/CD}
examples:
  - given: {AD: 180, AB: 50, BC: 130, CD: 110, theta: 60, N: 120, rotation: anticlockwise}
    expect: {omega_BC: 3.777, omega_CD: 3.113}
