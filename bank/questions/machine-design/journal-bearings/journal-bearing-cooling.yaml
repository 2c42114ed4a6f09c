format: 1
id: journal-bearing-cooling
subject: Machine Design
topic: journal-bearings
bloom: apply
marks: 6
also_for: [8]
family: journal-bearing-cooling
text: |
  A journal of {{ d }} diameter runs at {{ N }} in a bearing {{ k }} diameters long, under a bearing pressure of
  {{ p }}. The coefficient of friction is {{ mu }}. All the heat of friction is carried
  away by the oil, which has a specific heat of {{ c_p }} and leaves the bearing {{ Deltat }} hotter than it
  enters. Find

  1. the load on the bearing
  2. the friction torque and the power lost in friction
  3. the mass of oil needed per minute.
given:
  d:      {range: [100, 180], step: 10, unit: mm}
  k:      {range: [1.1, 1.6], step: 0.1}
  N:      {range: [1200, 2400], step: 100, unit: rpm}
  p:      {range: [0.8, 1.4], step: 0.1, unit: MPa}
  mu:     {choices: [0.004, 0.005, 0.006, 0.007]}
  Deltat: {choices: [10, 12, 15, 18], unit: delta_degC}
  c_p:    {choices: [1850, 1900, 2000], unit: J/(kg*K)}
steps:
  - part: Load on the bearing
    steps:
      - say: Length of the bearing
        eq: l = k*d
        unit: mm
        system: N-mm
        marks: 0.5
      - passage: The bearing pressure is the load on unit projected area, $l \times d$.
        eq: W = p*l*d
        unit: N
        system: N-mm
        marks: 1
  - part: Friction torque and power lost
    steps:
      - passage: The friction force $\mu W$ acts at the surface of the journal.
        eq: T_f = mu*W*d/2
        unit: N*m
        marks: 1
      - say: Rubbing speed
        eq: v = pi*d*N/60
        unit: m/s
        marks: 1
      - say: Power lost
        eq: P_f = mu*W*v
        unit: W
        marks: 1
        note: Accept $P_f = 2\pi N T_f/60$, for the marks of the rubbing speed as well.
  - part: Oil needed
    steps:
      - passage: |
          The power lost turns into heat, and the oil takes all of it. With $m$ the mass of oil that flows in
          unit time, the heat balance is
        eq: P_f = m*c_p*Deltat
        find: m
        unit: kg/min
        marks: 1.5
answers: [W, T_f, P_f, m]
require: [v <= 18 m/s]
mistakes:
  - {name: took the curved area of the journal for the projected area, eq: W = pi*W}
  - {name: gave the flow per second as the flow per minute, eq: m = m/60}
examples:
  - given: {d: 150, k: 1.4, N: 2000, p: 1, mu: 0.005, Deltat: 15, c_p: 1900}
    expect: {W: 31500, T_f: 11.81, P_f: 2474, m: 5.208}
