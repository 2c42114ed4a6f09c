format: 1
id: belt-power-from-section
subject: Theory of Machines
topic: belt-drives
bloom: understand
marks: 6
family: belt-centrifugal-tension
keep_apart: [belt-tension-ratio-derivation]
text: |
  A flat belt is {{ b }} wide and {{ t }} thick. Its density is {{ rho }} and its safe stress is {{ sigma }}. It laps
  {{ theta }} of a pulley of {{ d }} diameter running at {{ N }}, and the coefficient of friction is {{ mu }}. Find the
  centrifugal tension, and the power that the belt can transmit at this speed. Neglect the effect of its thickness on its speed.
given:
  b:     {choices: [80, 100, 125, 150], unit: mm}
  t:     {choices: [6, 8, 10], unit: mm}
  rho:   {choices: [1000, 1100, 1200], unit: kg/m^3}
  sigma: {choices: [1.5, 2, 2.5], unit: MPa}
  theta: {range: [150, 170], step: 5, unit: deg}
  d:     {range: [400, 600], step: 50, unit: mm}
  N:     {choices: [500, 600, 720, 750], unit: rpm}
  mu:    {choices: [0.25, 0.28, 0.30]}
steps:
  - say: Greatest total tension
    eq: T = sigma*b*t
    unit: N
    system: N-mm
    marks: 1
  - say: Belt speed, and mass of one metre of belt
    eq: [v = pi*d*N/60, m = rho*b*t]
    unit: {v: m/s, m: kg/m}
    marks: 1
  - say: Centrifugal tension
    eq: T_c = m*v^2
    unit: N
    marks: 1
  - say: Driving tension on the tight side
    eq: T1 = T - T_c
    unit: N
    marks: 1
  - say: Driving tension on the slack side
    eq: T1/T2 = exp(mu*theta)
    find: T2
    unit: N
    marks: 1
  - say: Power transmitted
    eq: P = (T1 - T2)*v
    unit: kW
    marks: 1
answers: [T_c, P]
require: [12 m/s <= v <= 22 m/s]
mistakes:
  - {name: did not take away the centrifugal tension, eq: T1 = T}
examples:
  - given: {b: 100, t: 8, rho: 1100, sigma: 2, theta: 160, d: 500, N: 600, mu: 0.3}
    expect: {T_c: 217.1, P: 12.32}
