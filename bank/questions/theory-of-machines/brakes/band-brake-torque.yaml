format: 1
id: band-brake-torque
subject: Theory of Machines
topic: brakes
bloom: apply
marks: 4
also_for: [6]
family: band-brake
text: |
  The band of the simple band brake in {{ figure }} covers {{ top }}/{{ bottom }} of the circumference of a drum
  of {{ d }} diameter. One end is fixed at the fulcrum O, and the other at B, {{ b }} from O. An effort of {{ P }}
  acts on the lever {{ l }} from O. The coefficient of friction is {{ mu }}. Find the braking torque when the drum
  turns {{ rotation }}.
figure:
  draw: band-brake
  with: {lap: lap, drum: d, lever: l, arm: b, force: P, rotation: rotation, hide: lap}
given:
  rotation: {choices: [clockwise, anticlockwise], same_for_all: true}
  lap:    {choices: [210, 216, 225, 240, 252, 270], unit: deg, hidden: true}
  top:    {by: lap, values: {210: 7, 216: 3, 225: 5, 240: 2, 252: 7, 270: 3}, symbol: p}
  bottom: {by: lap, values: {210: 12, 216: 5, 225: 8, 240: 3, 252: 10, 270: 4}, symbol: q}
  d:      {range: [300, 600], step: 25, unit: mm}
  b:      {range: [60, 120], step: 10, unit: mm}
  l:      {range: [400, 700], step: 50, unit: mm}
  P:      {range: [200, 500], step: 25, unit: N}
  mu:     {choices: [0.20, 0.25, 0.30, 0.35]}
steps:
  - say: Angle of lap, and the ratio $k = T_1/T_2$ of the tight and slack tensions
    eq: [theta = top/bottom*360 deg, k = exp(mu*theta)]
    unit: {theta: deg}
    marks: 1
  - say: Tensions in the band
    unit: N
    marks: 2
    cases:
      - when: rotation == clockwise
        passage: |
          The drum drags the band towards B, so the end at B is the slack side. Moments about O give
          $P\,l = T_2\,b$.
        eq: [T2 = P*l/b, T1 = k*T2]
      - passage: |
          The drum drags the band away from B, so the end at B is the tight side. Moments about O give
          $P\,l = T_1\,b$.
        eq: [T1 = P*l/b, T2 = T1/k]
  - say: Braking torque
    eq: T_B = (T1 - T2)*d/2
    unit: N*m
    marks: 1
answers: [T_B]
require: [T1 <= 10 kN]
mistakes:
  # The sum of the answers for the two directions, less the right one, is the answer for the other direction.
  - {name: mixed up the tight and slack sides, eq: T_B = (k - 1/k)*P*l/b*d/2 - T_B}
  - {name: took the diameter for the radius, eq: T_B = 2*T_B}
examples:
  - given: {rotation: clockwise, lap: 225, d: 400, b: 80, l: 400, P: 500, mu: 0.25}
    expect: {T_B: 834.6}
  - given: {rotation: anticlockwise, lap: 240, d: 500, b: 100, l: 600, P: 300, mu: 0.3}
    expect: {T_B: 321.9}
