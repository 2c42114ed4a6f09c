format: 1
id: plate-clutch-power
subject: Theory of Machines
topic: clutches
bloom: apply
marks: 4
also_for: [6]
family: plate-clutch
text: |
  Both faces of a single-plate clutch are effective. The lining has an outer diameter of {{ d1 }} and an inner
  diameter of {{ d2 }}, and the pressure on it must nowhere exceed {{ p }}. The coefficient of friction is
  {{ mu }}. Assuming uniform wear, find the power that the clutch can transmit at {{ N }}.
given:
  d1: {range: [240, 340], step: 10, unit: mm}
  d2: {range: [140, 220], step: 10, unit: mm}
  p:  {choices: [0.08, 0.09, 0.1, 0.12], unit: MPa}
  mu: {choices: [0.25, 0.3, 0.35]}
  N:  {range: [1200, 3000], step: 100, unit: rpm}
  n:  {value: 2, implied: true}
steps:
  - say: Outer, inner and mean radii
    eq: [r1 = d1/2, r2 = d2/2, R = (r1 + r2)/2]
    unit: m
    marks: 1
  - say: Axial force
    passage: Under uniform wear the pressure is greatest at the inner radius.
    eq: W = 2*pi*p*r2*(r1 - r2)
    unit: N
    marks: 1
  - say: Torque on the two faces
    eq: T = n*mu*W*R
    unit: N*m
    marks: 1
  - say: Power transmitted
    eq: P = 2*pi*N*T/60
    unit: kW
    marks: 1
answers: [P]
require: [1.25 <= d1/d2 <= 1.8]
mistakes:
  - {name: counted one face only, eq: n = 1}
  - {name: put the greatest pressure at the outer radius, eq: W = 2*pi*p*r1*(r1 - r2)}
examples:
  - given: {d1: 300, d2: 200, p: 0.1, mu: 0.3, N: 2500}
    expect: {P: 61.69}
