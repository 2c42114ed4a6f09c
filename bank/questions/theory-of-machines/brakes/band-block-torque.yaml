format: 1
id: band-block-torque
subject: Theory of Machines
topic: brakes
bloom: apply
marks: 4
also_for: [6]
family: band-and-block
text: |
  The band-and-block brake in {{ figure }} has {{ n }} blocks, each subtending {{ angle }} at the centre of a drum
  of {{ d }} diameter. The coefficient of friction is {{ mu }}. Neglecting the thickness of the blocks, find the
  braking torque that an effort of {{ P }} gives when the drum turns {{ rotation }}.
figure:
  draw: band-and-block-brake
  with: {blocks: n, block_angle: angle, drum: d, lever: l, arm: b, force: P, rotation: rotation}
given:
  rotation: {choices: [clockwise, anticlockwise], same_for_all: true}
  n:     {range: [12, 16]}
  angle: {choices: [14, 15, 16, 18], unit: deg, symbol: 2*theta}
  d:     {range: [400, 800], step: 50, unit: mm}
  mu:    {choices: [0.25, 0.30, 0.35]}
  P:     {range: [200, 400], step: 25, unit: N}
  l:     {range: [500, 800], step: 50, unit: mm}
  b:     {range: [80, 140], step: 10, unit: mm}
steps:
  - say: Ratio $k = T_1/T_2$ of the tight and slack tensions
    eq: [theta = angle/2, k = ((1 + mu*tan(theta))/(1 - mu*tan(theta)))^n]
    unit: {theta: deg}
    marks: 1.5
  - say: Tensions in the band
    unit: N
    marks: 1.5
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
require: [195 deg <= n*angle <= 260 deg, T1 <= 10 kN]
mistakes:
  # The sum of the answers for the two directions, less the right one, is the answer for the other direction.
  - {name: mixed up the tight and slack sides, eq: T_B = (k - 1/k)*P*l/b*d/2 - T_B}
  - {name: used the whole angle of a block for θ, eq: theta = angle}
  - {name: took the diameter for the radius, eq: T_B = 2*T_B}
  - {name: used the ratio of a plain band, eq: k = exp(mu*n*angle)}
examples:
  - given: {rotation: clockwise, n: 14, angle: 16, d: 200, mu: 0.3, P: 300, l: 600, b: 100}
    expect: {T_B: 406.5}
  - given: {rotation: anticlockwise, n: 15, angle: 15, d: 600, mu: 0.35, P: 250, l: 700, b: 120}
    expect: {T_B: 327.8}
