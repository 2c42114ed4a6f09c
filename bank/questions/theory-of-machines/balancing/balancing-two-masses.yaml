format: 1
id: balancing-two-masses
subject: Theory of Machines
topic: balancing
bloom: understand
marks: 4
family: two-mass-balancing
text: |
  Two masses of {{ m }} are bolted to the faceplate of a lathe, at radii of {{ r }}. The second is {{ theta[2] }}
  anticlockwise from the first. Find analytically the mass that balances them at a radius of {{ r_B }} in the same
  plane, and its angle measured anticlockwise from the first mass.
given:
  m:     {range: [3, 12], count: 2, distinct: true, unit: kg}
  r:     {range: [80, 160], step: 20, count: 2, unit: mm}
  theta: {items: [0, {choices: [60, 70, 75, 105, 110, 120]}], unit: deg, implied: true}
  r_B:   {choices: [150, 180, 200, 250], unit: mm}
steps:
  - say: Horizontal and vertical components
    passage: Take the first mass along the horizontal. Each centrifugal force is proportional to $U = m\,r$.
    eq: [U = m*r, SigmaH = sum(U*cos(theta)), SigmaV = sum(U*sin(theta))]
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
answers:
  m_B:
  theta_B: {accept: 1 deg}
require: [195 deg <= theta_B <= 260 deg]
mistakes:
  - {name: gave the angle of the resultant, eq: theta_B = theta_B - 180 deg}
  - {name: added the products without their directions, eq: R = sum(U)}
examples:
  - given: {m: [8, 5], r: [100, 140], theta: [0, 110], r_B: 200}
    expect: {m_B: 4.321, theta_B: 229.6}
