format: 1
id: crossed-belt-length-and-power
subject: Theory of Machines
topic: belt-drives
bloom: apply
marks: 6
family: belt-length
keep_apart: [belt-tension-ratio-derivation]
text: |
  A pulley of {{ d1 }} diameter, running at {{ N1 }}, drives one of {{ d2 }} diameter through a crossed belt. The
  centres are {{ x }} apart. The greatest tension allowed in the belt is {{ T1 }}, and the coefficient of friction is
  {{ mu }}. Neglecting centrifugal tension, find the length of the belt, the angle of lap and the power that it can transmit.
given:
  d1: {range: [400, 650], step: 50, unit: mm}
  d2: {range: [200, 320], step: 20, unit: mm}
  x:  {range: [1.8, 2.8], step: 0.2, unit: m}
  N1: {range: [160, 300], step: 20, unit: rpm}
  T1: {range: [900, 1800], step: 100, unit: N}
  mu: {choices: [0.25, 0.28, 0.30]}
steps:
  - say: Radii of the pulleys
    eq: [r1 = d1/2, r2 = d2/2]
    unit: m
    marks: 0.5
  - say: Length of the crossed belt
    eq: L = pi*(r1 + r2) + 2*x + (r1 + r2)^2/x
    unit: m
    marks: 1.5
  - say: Angle of lap, which is the same on both pulleys
    passage: Each straight run makes the angle $\alpha$ with the line of centres.
    eq: [alpha = asin((r1 + r2)/x), theta = 180 deg + 2*alpha]
    unit: deg
    marks: 1.5
  - say: Slack-side tension
    eq: T1/T2 = exp(mu*theta)
    find: T2
    unit: N
    marks: 1
  - say: Belt speed and power
    eq: [v = pi*d1*N1/60, P = (T1 - T2)*v]
    unit: {v: m/s, P: kW}
    marks: 1.5
answers:
  L: {accept: 0.3%}
  theta: {accept: 0.5 deg}
  P:
require: [(r1 + r2)^2/x >= 0.005*L]
mistakes:
  - {name: used the formula for an open belt, eq: L = pi*(r1 + r2) + 2*x + (r1 - r2)^2/x}
  - {name: left out the last term of the length, eq: L = pi*(r1 + r2) + 2*x}
  - {name: took the lap on the wrong side of 180°, eq: theta = 360 deg - theta}
examples:
  - given: {d1: 500, d2: 260, x: 2.2, N1: 240, T1: 1200, mu: 0.28}
    expect: {L: 5.66, theta: 199.9, P: 4.701}
