format: 1
id: collar-bearing-torque
subject: Theory of Machines
topic: pivot-bearings
bloom: apply
marks: 2
family: pivot-friction
text: |
  A collar bearing carries an axial thrust of {{ W }}. The outer and inner radii of the collar are {{ r1 }} and
  {{ r2 }}, and the coefficient of friction is {{ mu }}. Assuming {{ theory }}, find the friction torque.
given:
  theory: {choices: [uniform wear, uniform pressure], same_for_all: true}
  W:  {range: [8, 30], unit: kN}
  r1: {range: [110, 180], step: 10, unit: mm}
  r2: {range: [60, 100], step: 5, unit: mm}
  mu: {choices: [0.03, 0.04, 0.05, 0.06]}
steps:
  - say: Mean radius of friction for {{ theory }}
    system: N-mm
    unit: mm
    marks: 1
    cases:
      - when: theory == "uniform wear"
        eq: R = (r1 + r2)/2
      - eq: R = 2*(r1^3 - r2^3)/(3*(r1^2 - r2^2))
  - say: Friction torque
    eq: T = mu*W*R
    unit: N*m
    marks: 1
answers: [T]
# On a narrower collar the two theories would give nearly the same torque.
require: [1.6*r2 <= r1 <= 2*r2, W <= 0.7 MPa*pi*(r1^2 - r2^2)]
mistakes:
  - {name: took the friction at the outer radius, eq: R = r1}
examples:
  - given: {theory: uniform wear, W: 20, r1: 150, r2: 90, mu: 0.05}
    expect: {T: 120}
  - given: {theory: uniform pressure, W: 20, r1: 150, r2: 90, mu: 0.05}
    expect: {T: 122.5}
