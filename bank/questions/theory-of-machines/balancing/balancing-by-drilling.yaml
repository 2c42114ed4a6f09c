format: 1
id: balancing-by-drilling
subject: Theory of Machines
topic: balancing
bloom: apply
marks: 6
family: balancing-by-drilling
text: |
  A uniform steel disc, {{ t }} thick, carries three small masses of {{ m }} in its plane, at radii of {{ r }}. Their
  angles, measured anticlockwise from the first mass, are {{ theta }}. The disc is to be balanced by drilling one hole
  right through it, at a radius of {{ r_h }}. Find analytically the mass to be removed, the angle of the hole from the
  first mass, and its diameter. The density of steel is {{ rho }}.
given:
  m:     {range: [100, 300], step: 25, count: 3, unit: g}
  r:     {range: [80, 160], step: 20, count: 3, unit: mm}
  theta: {items: [0, {choices: [60, 75, 100]}, {choices: [150, 160, 200, 210]}], unit: deg}
  r_h:   {choices: [150, 180, 200], unit: mm}
  t:     {choices: [20, 25, 30], unit: mm}
  rho:   7800 kg/m^3
steps:
  - say: Horizontal and vertical components
    passage: All the masses turn at the same speed, so each centrifugal force is proportional to $U = m\,r$.
    eq: [U = m*r, SigmaH = sum(U*cos(theta)), SigmaV = sum(U*sin(theta))]
    unit: kg*m
    marks: 2.5
  - say: Mass to be removed
    passage: Its product $m_h\,r_h$ must equal the resultant $R$.
    eq: [R = sqrt(SigmaH^2 + SigmaV^2), m_h = R/r_h]
    unit: {R: kg*m, m_h: g}
    marks: 1
  - say: Angle of the hole
    passage: Mass is taken away, so the hole lies on the heavy side, **along** the resultant.
    eq: theta_h = direction(SigmaH, SigmaV)
    unit: deg
    marks: 1.5
  - say: Diameter of the hole
    eq: m_h = rho*t*pi*d^2/4
    find: d
    unit: mm
    marks: 1
answers:
  m_h:
  theta_h: {accept: 1 deg}
  d:
require:
  - R >= 0.25*sum(U)
  # The hole is clear of the masses.
  - 20 deg <= theta_h <= theta[3] - 20 deg
  - abs(theta_h - theta[2]) >= 15 deg
mistakes:
  - {name: put the hole where a balancing mass would go, eq: theta_h = theta_h + 180 deg}
  - {name: added the products without their directions, eq: R = sum(U)}
examples:
  - given: {m: [250, 200, 125], r: [140, 120, 100], theta: [0, 75, 160], r_h: 180, t: 25, rho: 7800}
    expect: {m_h: 223.8, theta_h: 42.98, d: 38.22}
