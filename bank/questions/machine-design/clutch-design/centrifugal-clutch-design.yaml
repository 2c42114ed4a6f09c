format: 1
id: centrifugal-clutch-design
subject: Machine Design
topic: clutch-design
bloom: apply
marks: 10
also_for: [8]
family: design-centrifugal-clutch
text: |
  A centrifugal clutch with {{ n }} shoes is to carry {{ P }} at {{ N }}, and to begin to engage at {{ k }} of that
  speed. The rim has an inside radius of {{ R }}, and the centre of gravity of each shoe is {{ r }} from the axis.
  The coefficient of friction is {{ mu }}. Each shoe subtends {{ theta }}, and the pressure over its arc may be
  {{ p }}. Neglecting the clearance, find

  1. the mass of a shoe
  2. the pull of its spring
  3. the length and the least width of its lining.
given:
  n: {choices: [3, 4]}
  P: {range: [8, 20], unit: kW}
  N: {choices: [900, 960, 1000, 1200, 1440], unit: rpm}
  k: {choices: [65, 70, 75], unit: '%'}
  R: {range: [130, 180], step: 5, unit: mm}
  r: {eq: 0.8*R, round: 5, unit: mm}
  mu: {choices: [0.25, 0.30, 0.35]}
  theta: {choices: [50, 60, 70], unit: deg}
  p: {choices: [0.1, 0.12, 0.15], unit: MPa}
steps:
  - say: Running speed, and the speed at which it engages
    eq: [omega = 2*pi*N/60, omega_1 = k*omega]
    unit: rad/s
    marks: 1.5
  - say: Torque
    eq: T = P/omega
    unit: N*m
    marks: 1
  - say: Force of one shoe on the rim
    eq: T = n*mu*F*R
    find: F
    unit: N
    marks: 1.5
  - part: Mass of a shoe
    steps:
      - passage: The spring takes the centrifugal force of the engaging speed, and the rest presses on the rim.
        eq: F = m*r*(omega^2 - omega_1^2)
        find: m
        unit: kg
        marks: 2
  - part: Pull of the spring
    steps:
      - {eq: F_s = m*r*omega_1^2, unit: N, marks: 1.5}
  - part: Size of the lining
    steps:
      - {say: Length, eq: l = R*theta, unit: mm, marks: 1}
      - {say: Width, eq: F = p*l*b, find: b, unit: mm, marks: 1.5}
answers: [m, F_s, l, b]
require: [25 mm <= b <= 90 mm, 0.5 kg <= m <= 3.5 kg]
mistakes:
  - {name: left out the pull of the spring, eq: m = F/(r*omega^2)}
  - {name: counted one shoe only, eq: F = n*F}
examples:
  - given: {n: 4, P: 15, N: 900, k: 75, R: 150, r: 120, mu: 0.25, theta: 60, p: 0.1}
    expect: {m: 2.275, F_s: 1364, l: 157.1, b: 67.55}
