format: 1
id: balancing-three-masses-graphically
subject: Theory of Machines
topic: balancing
bloom: understand
marks: 4
family: force-polygon
keep_apart: [balancing-masses, balancing-several-masses-graphical-procedure, balancing-three-masses]
text: |
  Three masses turn with a shaft in one plane, as in {{ figure }}, where the first lies along OX. Draw the force
  polygon. From it find the mass that balances them at a radius of {{ r_B }}, and its angle measured anticlockwise from OX.
figure:
  draw: balancing
  with: {masses: m, radii: r, angles: theta}
given:
  m:     {range: [10, 30], step: 2, count: 3, unit: kg}
  r:     {range: [100, 200], step: 25, count: 3, unit: mm}
  theta: {items: [0, {choices: [60, 75, 105]}, {choices: [150, 165, 195]}], unit: deg, implied: true}
  r_B:   {choices: [150, 200, 250], unit: mm}
steps:
  - say: Product of mass and radius
    passage: All the masses turn at the same speed, so each centrifugal force is proportional to $U = m\,r$.
    eq: U = m*r
    unit: kg*m
    marks: 1
  - say: Force polygon
    passage: Draw oa, ab and bc end to end, to scale. Each stands for one product $m\,r$, and is parallel to that radius.
    figure:
      draw: balancing
      with: {view: force-polygon, masses: m, radii: r, angles: theta}
      caption: Force polygon
    marks: 1.5
  - say: Closing side
    passage: The side from c to o closes the polygon, and gives $R = m_B\,r_B$ in size and direction.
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
    marks: 0.5
answers:
  m_B: {accept: 4%}
  theta_B: {accept: 3 deg}
require: [R >= 0.28*sum(U), 195 deg <= theta_B <= 345 deg]
mistakes:
  - {name: gave the angle of the resultant, eq: theta_B = theta_B - 180 deg}
  - {name: added the products without their directions, eq: R = sum(U)}
examples:
  - given: {m: [20, 24, 12], r: [150, 175, 125], theta: [0, 75, 165], r_B: 200}
    expect: {m_B: 25.85, theta_B: 239.3}
