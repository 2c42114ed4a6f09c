format: 1
id: rotor-unbalanced-force
subject: Theory of Machines
topic: balancing
bloom: apply
marks: 6
family: rotor-unbalance
keep_apart: [balancing-masses]
text: |
  A rotor running at {{ N }} carries masses of {{ m }} in one plane, at radii of {{ r }}. Their angles, measured
  anticlockwise from the first mass, are {{ theta }}. Find analytically

  1. the unbalanced force on the shaft
  2. the radius, and the angle from the first mass, at which a mass of {{ m_B }} will balance the rotor.
given:
  m:     {range: [2, 9], count: 4, unit: kg}
  r:     {range: [60, 140], step: 20, count: 4, unit: mm}
  theta: {items: [0, {choices: [50, 60, 75]}, {choices: [120, 130, 150]}, {choices: [200, 210, 240]}], unit: deg}
  N:     {range: [300, 720], step: 60, unit: rpm}
  m_B:   {choices: [4, 5, 6, 8], unit: kg}
steps:
  - say: Horizontal and vertical components
    passage: All the masses turn at the same speed, so each centrifugal force is proportional to $U = m\,r$.
    eq: [U = m*r, SigmaH = sum(U*cos(theta)), SigmaV = sum(U*sin(theta))]
    unit: kg*m
    marks: 2.5
  - say: Unbalanced force
    eq: [R = sqrt(SigmaH^2 + SigmaV^2), omega = 2*pi*N/60, F = R*omega^2]
    unit: {R: kg*m, omega: rad/s, F: N}
    marks: 1.5
  - say: Radius of the balancing mass
    passage: Its product $m_B\,r_B$ must equal the resultant $R$.
    eq: r_B = R/m_B
    unit: mm
    marks: 1
  - say: Angle of the balancing mass
    passage: It lies opposite to the resultant, so both components are reversed.
    eq: theta_B = direction(-SigmaH, -SigmaV)
    unit: deg
    marks: 1
answers:
  F:
  r_B:
  theta_B: {accept: 1 deg}
require: [R >= 0.22*sum(U), 60 mm <= r_B <= 200 mm, 190 deg <= theta_B <= 350 deg]
mistakes:
  - {name: gave the angle of the resultant, eq: theta_B = theta_B - 180 deg}
  - {name: added the products without their directions, eq: R = sum(U)}
examples:
  - given: {m: [5, 7, 6, 3], r: [100, 120, 80, 60], theta: [0, 60, 130, 210], N: 420, m_B: 8}
    expect: {F: 2135, r_B: 137.9, theta_B: 245.6}
