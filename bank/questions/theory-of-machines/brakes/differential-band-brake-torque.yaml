format: 1
id: differential-band-brake-torque
subject: Theory of Machines
topic: brakes
bloom: apply
marks: 4
also_for: [6]
family: band-brake
text: |
  In the differential band brake of {{ figure }}, the ends of the band pull at right angles to the arms OA and OB.
  The coefficient of friction is {{ mu }}. Find the braking torque that an effort of {{ P }} gives when the drum
  turns {{ rotation }}.
figure:
  draw: band-brake
  with: {lap: theta, drum: d, lever: l, arm: b, back_arm: a, force: P, rotation: rotation}
given:
  rotation: {choices: [clockwise, anticlockwise], same_for_all: true}
  d:     {range: [300, 600], step: 50, unit: mm}
  theta: {choices: [200, 210, 220, 225], unit: deg}
  mu:    {choices: [0.20, 0.25, 0.30]}
  a:     {range: [20, 40], step: 5, unit: mm}
  b:     {range: [120, 180], step: 10, unit: mm}
  l:     {range: [500, 800], step: 50, unit: mm}
  P:     {range: [150, 300], step: 25, unit: N}
steps:
  - say: Ratio $k = T_1/T_2$ of the tight and slack tensions
    eq: k = exp(mu*theta)
    marks: 1
  - say: Tensions in the band
    find: [T1, T2]
    unit: N
    marks: 2
    cases:
      - when: rotation == clockwise
        passage: |
          The drum drags the band towards B, so the end at B is slack and that at A is tight. The second
          equation takes moments about O.
        eq: [T1 = k*T2, P*l = T2*b - T1*a]
      - passage: |
          The drum drags the band towards A, so the end at A is slack and that at B is tight. The second
          equation takes moments about O.
        eq: [T1 = k*T2, P*l = T1*b - T2*a]
  - say: Braking torque
    eq: T_B = (T1 - T2)*d/2
    unit: N*m
    marks: 1
answers: [T_B]
# The brake stays well clear of self-locking, either way round.
require: [k*a <= 0.65*b, T1 <= 10 kN]
mistakes:
  - {name: added the moments of the two ends, eq: a = -a}
  - {name: took the diameter for the radius, eq: T_B = 2*T_B}
examples:
  - given: {rotation: clockwise, d: 500, theta: 210, mu: 0.25, a: 30, b: 150, l: 600, P: 200}
    expect: {T_B: 600}
  - given: {rotation: anticlockwise, d: 500, theta: 210, mu: 0.25, a: 30, b: 150, l: 600, P: 200}
    expect: {T_B: 130.4}
