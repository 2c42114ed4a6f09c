format: 1
id: balancing-four-masses-graphically
subject: Theory of Machines
topic: balancing
bloom: understand
marks: 6
family: force-polygon
keep_apart: [balancing-masses, balancing-several-masses-graphical-procedure]
text: |
  A rotor carries four masses of {{ m }} in one plane, at radii of {{ r }}. Their angles, measured anticlockwise from
  the horizontal OX, are {{ theta }}. Find graphically the mass that balances them at a radius of {{ r_B }}, and its
  angle from OX. Show all five masses on a space diagram.
given:
  m:     {range: [40, 120], step: 10, count: 4, unit: kg}
  r:     {range: [150, 300], step: 25, count: 4, unit: mm}
  theta: {items: [{choices: [20, 30]}, {choices: [70, 80, 100]}, {choices: [140, 150, 160]}, {choices: [230, 240, 250]}], unit: deg}
  r_B:   {choices: [200, 250, 300], unit: mm}
steps:
  - say: Product of mass and radius
    passage: All the masses turn at the same speed, so each centrifugal force is proportional to $U = m\,r$.
    eq: U = m*r
    unit: kg*m
    marks: 1
  - say: Force polygon
    passage: Draw oa, ab, bc and cd end to end, to scale. Each stands for one product $m\,r$, and is parallel to that radius.
    figure:
      draw: balancing
      with: {view: force-polygon, masses: m, radii: r, angles: theta}
      caption: Force polygon
    marks: 2
  - say: Closing side
    passage: The side from d to o closes the polygon, and gives $R = m_B\,r_B$ in size and direction.
    eq:
      - H = sum(U*cos(theta))
      - V = sum(U*sin(theta))
      - R = sqrt(H^2 + V^2)
      - theta_B = direction(-H, -V)
    unit: {H: kg*m, V: kg*m, R: kg*m, theta_B: deg}
    measured: [R, theta_B]
    marks: 1
  - say: Balancing mass
    eq: m_B = R/r_B
    unit: kg
    marks: 1
  - say: Space diagram
    figure:
      draw: balancing
      with: {masses: m, radii: r, angles: theta, balance_radius: r_B}
      caption: Space diagram with the balancing mass
    marks: 1
answers:
  m_B: {accept: 4%}
  theta_B: {accept: 3 deg}
require: [R >= 0.22*sum(U), m_B <= 1.5*max(m), 270 deg <= theta_B <= 350 deg]
mistakes:
  - {name: gave the angle of the resultant, eq: theta_B = theta_B - 180 deg}
  - {name: added the products without their directions, eq: R = sum(U)}
examples:
  - given: {m: [60, 90, 80, 50], r: [200, 250, 225, 150], theta: [30, 80, 150, 240], r_B: 250}
    expect: {m_B: 124.3, theta_B: 279.3}
