format: 1
id: band-brake-force
subject: Theory of Machines
topic: brakes
bloom: apply
marks: 6
also_for: [4]
family: band-brake
text: |
  The band of the simple band brake in {{ figure }} laps {{ theta }} of a drum of {{ d }} diameter. One end of
  the band is fixed at the fulcrum O of the lever, and the other to a pin B, {{ b }} from O. The effort $P$ acts
  {{ l }} from O, and the coefficient of friction is {{ mu }}. Find the effort for a braking torque of {{ TB }}
  when the drum turns

  1. clockwise
  2. anticlockwise.
figure:
  draw: band-brake
  with: {lap: theta, drum: d, lever: l, arm: b}
given:
  d:     {range: [300, 600], step: 25, unit: mm}
  TB:    {range: [150, 450], step: 25, unit: N*m, symbol: T_B}
  theta: {choices: [210, 225, 240, 270], unit: deg}
  mu:    {choices: [0.20, 0.25, 0.30, 0.35]}
  b:     {range: [80, 120], step: 10, unit: mm}
  l:     {range: [450, 750], step: 50, unit: mm}
steps:
  - say: Radius of the drum
    eq: r = d/2
    unit: m
    marks: 0.5
  - say: Tensions on the tight and slack sides
    eq:
      - T1/T2 = exp(mu*theta)
      - TB = (T1 - T2)*r
    find: [T1, T2]
    unit: N
    marks: 3.5
  - part: Drum turning clockwise
    steps:
      - passage: 'The drum drags the band towards B, so the end at B is the slack side. Taking moments about O:'
        eq: P_slack*l = T2*b
        find: P_slack
        unit: N
        marks: 1
  - part: Drum turning anticlockwise
    steps:
      - passage: 'The drum drags the band away from B, so the end at B is the tight side. Taking moments about O:'
        eq: P_tight*l = T1*b
        find: P_tight
        unit: N
        marks: 1
answers: [P_slack, P_tight]
require: [P_tight <= 600 N]
mistakes:
  - {name: took the diameter for the radius, eq: r = d}
examples:
  - given: {d: 450, TB: 225, theta: 270, mu: 0.25, b: 100, l: 500}
    expect: {P_slack: 88.96, P_tight: 289.0}
