format: 1
id: centrifugal-clutch
subject: Theory of Machines
topic: clutches
bloom: apply
marks: 6
also_for: [4, 8]
family: centrifugal-clutch
text: |
  A centrifugal clutch has {{ n }} shoes, each of mass {{ m }}, inside a drum of {{ D }} inner diameter. At rest,
  a spring holds each shoe against a stop with a force of {{ S }}. The shoe's centre of gravity is then {{ r }}
  from the axis, and the shoe is {{ c }} clear of the drum. Each spring has a stiffness of {{ s }}.
  Taking the coefficient of friction as {{ mu }}, find the torque and the power that the clutch can transmit at {{ N }}.
given:
  n:     {choices: [3, 4]}
  D:     {range: [300, 450], step: 10, unit: mm}
  m:     {range: [2, 5], step: 0.5, unit: kg}
  depth: {choices: [30, 35, 40], unit: mm, hidden: true}
  r:     {eq: D/2 - depth, unit: mm}
  c:     {range: [4, 6], unit: mm}
  S:     {range: [400, 900], step: 50, unit: N}
  # Softer springs would gain about as much over the clearance as the centrifugal force does, and hide its neglect.
  s:     {range: [60, 90], step: 5, unit: N/mm}
  mu:    {choices: [0.25, 0.30, 0.35, 0.40]}
  N:     {range: [500, 900], step: 50, unit: rpm}
steps:
  - say: Angular speed
    eq: omega = 2*pi*N/60
    unit: rad/s
    marks: 0.5
  - say: Centrifugal force on each shoe
    passage: To touch the drum, the shoe moves out by the clearance.
    eq: F_c = m*omega^2*(r + c)
    unit: N
    marks: 1.5
  - say: Pull of each spring, which stretches by the same amount
    eq: F_s = S + s*c
    figures: 3  # The sum is exact, but a student may carry 1125 N as 1130 N.
    system: N-mm
    unit: N
    marks: 1
  - say: Friction force on each shoe
    eq: F = mu*(F_c - F_s)
    unit: N
    marks: 1
  - say: Torque transmitted
    eq: T = n*F*D/2
    unit: N*m
    marks: 1
  - say: Power transmitted
    eq: P = T*omega
    unit: kW
    marks: 1
answers: [T, P]
# The clutch takes up between about a third and three quarters of its running speed.
require: [0.12*F_c <= F_s <= 0.56*F_c, P <= 150 kW]
mistakes:
  - {name: left out the clearance, eq: c = 0}
  - {name: left out the pull of the springs, eq: F = mu*F_c}
  - {name: counted one shoe only, eq: n = 1}
examples:
  - given: {n: 4, m: 10, r: 180, c: 6, S: 600, s: 50, D: 450, mu: 0.4, N: 600}
    expect: {T: 2319, P: 145.7}
