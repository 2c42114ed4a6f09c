format: 1
id: balancing-mass-for-one-mass
subject: Theory of Machines
topic: balancing
bloom: remember
marks: 2
family: single-mass-balancing
text: A mass of {{ m }} turns with a shaft at a radius of {{ r }}. Find the mass that balances it at a radius of {{ r_B }} in the same plane, and state where it is placed.
given:
  m:   {range: [6, 30], step: 2, unit: kg}
  r:   {range: [60, 180], step: 30, unit: mm}
  r_B: {choices: [200, 240, 250, 300], unit: mm}
steps:
  - say: Balancing mass
    passage: The two centrifugal forces must be equal, and $\omega^2$ cancels.
    eq: m_B*r_B = m*r
    find: m_B
    unit: kg
    marks: 1.5
  - say: Position
    passage: It is placed **diametrically opposite** the given mass, at 180° from it.
    marks: 0.5
answers: [m_B]
mistakes:
  - {name: inverted the ratio of the radii, eq: m_B = m*r_B/r}
examples:
  - given: {m: 20, r: 90, r_B: 240}
    expect: {m_B: 7.5}
