format: 1
id: unbalanced-force-and-counterweight
subject: Theory of Machines
topic: balancing
bloom: understand
marks: 4
family: single-mass-balancing
text: |
  The unbalance of a crank is equal to a mass of {{ m }} at a radius of {{ r }}. Find the force that it puts on the
  bearings at {{ N }}. At what radius, and where, must a counterweight of {{ m_B }} be fixed to balance it in the same plane?
given:
  m:   {range: [3, 9], unit: kg}
  r:   {range: [80, 160], step: 20, unit: mm}
  N:   {range: [240, 600], step: 60, unit: rpm}
  m_B: {choices: [10, 12, 16, 20], unit: kg}
steps:
  - say: Angular speed
    eq: omega = 2*pi*N/60
    unit: rad/s
    marks: 1
  - say: Unbalanced centrifugal force
    eq: F = m*omega^2*r
    unit: N
    marks: 1
  - say: Radius of the counterweight
    passage: Its centrifugal force must equal $F$ at every speed.
    eq: m_B*r_B = m*r
    find: r_B
    unit: mm
    marks: 1.5
  - say: Position
    passage: It is fixed **diametrically opposite** the unbalanced mass.
    marks: 0.5
answers: [F, r_B]
require: [r_B >= 30 mm]
mistakes:
  - {name: did not square the angular speed, eq: F = m*omega*r}
  - {name: inverted the ratio of the masses, eq: r_B = m_B*r/m}
examples:
  - given: {m: 6, r: 120, N: 300, m_B: 16}
    expect: {F: 710.6, r_B: 45}
