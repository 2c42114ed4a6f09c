format: 1
id: balancing-four-masses-analytically
subject: Theory of Machines
topic: balancing
bloom: understand
marks: 6
family: several-mass-procedure
text: |
  Four masses of {{ m }} turn in one plane at radii of {{ r }}. Going anticlockwise, the angles from
  each mass to the next are {{ gap }}. Find analytically the mass that balances them at a radius of
  {{ r_B }}, and its angle measured anticlockwise from the first mass. Draw the space diagram.
given:
  m:     {range: [100, 300], step: 20, count: 4, unit: kg}
  r:     {range: [150, 300], step: 50, count: 4, unit: mm}
  gap:   {items: [{choices: [40, 50, 60]}, {choices: [60, 70, 75]}, {choices: [90, 100, 110]}], unit: deg, symbol: phi}
  r_B:   {choices: [200, 250, 300], unit: mm}
steps:
  - say: Angles from the first mass
    eq: ['theta_2 = gap[1]', 'theta_3 = theta_2 + gap[2]', 'theta_4 = theta_3 + gap[3]']
    unit: deg
    marks: 0.5
  - say: Product of mass and radius
    passage: All the masses turn at the same speed, so each centrifugal force is proportional to $U = m\,r$.
    eq: U = m*r
    unit: kg*m
    marks: 1
  - say: Horizontal and vertical components, with the first mass along the horizontal
    eq:
      - SigmaH = U[1] + U[2]*cos(theta_2) + U[3]*cos(theta_3) + U[4]*cos(theta_4)
      - SigmaV = U[2]*sin(theta_2) + U[3]*sin(theta_3) + U[4]*sin(theta_4)
    unit: kg*m
    marks: 2
  - say: Balancing mass
    passage: Its product $m_B\,r_B$ must equal the resultant $R$.
    eq: [R = sqrt(SigmaH^2 + SigmaV^2), m_B = R/r_B]
    unit: {R: kg*m, m_B: kg}
    marks: 1
  - say: Angle of the balancing mass
    passage: It lies opposite to the resultant, so both components are reversed.
    eq: theta_B = direction(-SigmaH, -SigmaV)
    unit: deg
    marks: 1
  - say: Space diagram
    figure:
      draw: balancing
      with: {masses: m, radii: r, angles: [0, theta_2, theta_3, theta_4], balance_radius: r_B}
      caption: Space diagram with the balancing mass
    marks: 0.5
answers:
  m_B:
  theta_B: {accept: 1 deg}
require: [R >= 0.2*sum(U), m_B <= 1.5*max(m), theta_4 + 20 deg <= theta_B <= 345 deg, theta_3 != 135 deg, theta_4 != 225 deg]
mistakes:
  - {name: gave the angle of the resultant, eq: theta_B = theta_B - 180 deg}
  - {name: added the products without their directions, eq: R = sum(U)}
examples:
  - given: {m: [160, 220, 260, 120], r: [200, 250, 200, 150], gap: [50, 70, 100], r_B: 250}
    expect: {m_B: 321.9, theta_B: 250}
