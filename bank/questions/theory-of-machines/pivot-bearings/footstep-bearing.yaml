format: 1
id: footstep-bearing
subject: Theory of Machines
topic: pivot-bearings
bloom: apply
marks: 4
also_for: [6]
family: pivot-friction
text: |
  A vertical shaft of {{ d }} diameter turns at {{ N }} in a flat footstep bearing, and carries an axial load
  of {{ W }}. The coefficient of friction is {{ mu }}. Find the power lost in friction, assuming

  1. uniform pressure
  2. uniform wear.
given:
  W:  {range: [10, 30], step: 1, unit: kN}
  N:  {range: [60, 200], step: 10, unit: rpm}
  d:  {range: [100, 250], step: 10, unit: mm}
  mu: {choices: [0.03, 0.04, 0.05, 0.06]}
steps:
  - say: Radius of the bearing
    eq: R = d/2
    unit: m
  - part: Uniform pressure
    steps:
      - say: Friction torque
        eq: T_pressure = 2/3*mu*W*R
        unit: N*m
        marks: 1
      - say: Power lost
        eq: P_pressure = 2*pi*N*T_pressure/60
        unit: W
        marks: 1
  - part: Uniform wear
    steps:
      - say: Friction torque
        eq: T_wear = 1/2*mu*W*R
        unit: N*m
        marks: 1
      - say: Power lost
        eq: P_wear = 2*pi*N*T_wear/60
        unit: W
        marks: 1
answers: [P_pressure, P_wear]
# The mean pressure suits a bronze pad.
require: [W <= 2 MPa*pi*R^2]
mistakes:
  - {name: took the diameter for the radius, eq: R = d}
examples:
  - given: {W: 15, N: 100, d: 150, mu: 0.05}
    expect: {P_pressure: 392.7, P_wear: 294.5}
