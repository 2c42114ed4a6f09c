format: 1
id: four-bar-link-velocities
subject: Theory of Machines
topic: velocity-acceleration
bloom: understand
marks: 6
family: four-bar-diagrams
text: |
  In a four-bar chain PQRS the fixed link PS is {{ PS }} long, and is horizontal with P on the left. The crank PQ is
  {{ PQ }}, the coupler QR is {{ QR }} and the rocker RS is {{ RS }} long. The crank turns {{ rotation }} at {{ N }}.
  Draw the space and velocity diagrams for the instant when angle QPS is {{ theta }}, with Q and R both above PS. Find
  the velocity of R, and the angular velocities of QR and RS with their directions.
given:
  PS:    {range: [200, 280], step: 20, unit: mm}
  PQ:    {range: [50, 80], step: 10, unit: mm}
  QR:    {range: [160, 240], step: 20, unit: mm}
  RS:    {range: [110, 160], step: 10, unit: mm}
  theta: {choices: [50, 55, 60, 70, 75], unit: deg}
  N:     {range: [90, 240], step: 10, unit: rpm}
  rotation: {choices: [clockwise, anticlockwise]}
steps:
  - say: Space diagram
    figure:
      draw: four-bar
      with: {frame: PS, crank: PQ, coupler: QR, rocker: RS, angle: theta, rotation: rotation, letters: PQRS}
    marks: 1
  - say: Velocity of Q
    eq: [omega = 2*pi*N/60, v_Q = omega*PQ]
    unit: {omega: rad/s, v_Q: m/s}
    marks: 1
  - say: Velocity diagram
    points:
      - P and S are fixed, so p and s are one point. Draw pq perpendicular to PQ, to represent $v_Q$.
      - Through q draw a line perpendicular to QR, and through s a line perpendicular to RS. They meet at r.
    figure:
      draw: four-bar
      with:
        {view: velocity, speed: N,
         frame: PS, crank: PQ, coupler: QR, rocker: RS, angle: theta, rotation: rotation, letters: PQRS}
    marks: 2
  - passage: The vector sr gives $v_R$, and qr gives the velocity $v_{RQ}$ of R relative to Q.
    eq:
      - QS = sqrt(PQ^2 + PS^2 - 2*PQ*PS*cos(theta))
      - delta = asin(PQ*sin(theta)/QS)
      # The slopes of QR and of SR.
      - phi = acos((QR^2 + QS^2 - RS^2)/(2*QR*QS)) - delta
      - psi = 180 deg - acos((RS^2 + QS^2 - QR^2)/(2*RS*QS)) - delta
      - v_RQ = v_Q*sin(psi - theta)/sin(psi - phi)
      - v_R = v_Q*sin(theta - phi)/sin(psi - phi)
    unit: {QS: mm, delta: deg, phi: deg, psi: deg, v_RQ: m/s, v_R: m/s}
    measured: [v_R, v_RQ]
    marks: 0.5
  - say: Angular velocities
    eq: [omega_QR = v_RQ/QR, omega_RS = v_R/RS]
    unit: rad/s
    marks: 1
  - say: Directions
    passage: QR turns **{% if rotation == "clockwise" %}anticlockwise{% else %}clockwise{% endif %}**, and RS turns **{{ rotation }}**.
    marks: 0.5
answers:
  v_R: {accept: 4%}
  omega_QR: {accept: 5%}
  omega_RS: {accept: 4%}
require:
  # The crank can turn right round.
  - PQ + max(PS, QR) < min(PS, QR) + RS
  # Both vectors are long enough to measure, and the links turn as the last step says.
  - v_RQ >= 0.4*v_Q
  - 0.4*v_Q <= v_R <= 0.9*v_Q
mistakes:
  - {name: left the 2 out of the angular speed, eq: omega = pi*N/60}
  - {name: gave R the velocity of Q, eq: omega_RS = v_Q/RS}
examples:
  - given: {PS: 240, PQ: 60, QR: 200, RS: 130, theta: 60, N: 150, rotation: clockwise}
    expect: {v_R: 0.5886, omega_QR: 3.153, omega_RS: 4.527}
