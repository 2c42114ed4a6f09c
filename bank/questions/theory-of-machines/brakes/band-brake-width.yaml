format: 1
id: band-brake-width
subject: Theory of Machines
topic: brakes
bloom: apply
marks: 6
also_for: [8]
family: band-brake
text: |
  The simple band brake in {{ figure }} must absorb {{ power }} while its drum turns {{ rotation }} at {{ N }}.
  The coefficient of friction is {{ mu }}. The steel band is {{ t }} thick, and the tensile stress in it must not
  exceed {{ sigma }}. Find the effort $P$ on the lever and the least width of the band.
figure:
  draw: band-brake
  with: {lap: theta, drum: d, lever: l, arm: b, rotation: rotation}
given:
  rotation: {choices: [clockwise, anticlockwise], same_for_all: true}
  power: {range: [15, 40], unit: kW, symbol: P_B}
  N:     {range: [180, 300], step: 10, unit: rpm}
  d:     {range: [500, 700], step: 50, unit: mm}
  theta: {choices: [225, 240, 255, 270], unit: deg}
  mu:    {choices: [0.25, 0.30, 0.35]}
  b:     {range: [60, 100], step: 10, unit: mm}
  l:     {range: [700, 1000], step: 50, unit: mm}
  sigma: {choices: [45, 50, 55, 60], unit: MPa}
  t:     {choices: [1.5, 2, 2.5], unit: mm}
steps:
  - say: Braking torque and radius of the drum
    eq: [T_B = 60*power/(2*pi*N), r = d/2]
    unit: {T_B: N*m, r: m}
    marks: 1
  - say: Tensions on the tight and slack sides
    eq:
      - T1/T2 = exp(mu*theta)
      - T_B = (T1 - T2)*r
    find: [T1, T2]
    unit: N
    marks: 2
  - say: Effort on the lever
    find: P
    unit: N
    marks: 1.5
    cases:
      - when: rotation == clockwise
        passage: 'The drum drags the band towards B, so the end at B is the slack side. Taking moments about O:'
        eq: P*l = T2*b
      - passage: 'The drum drags the band away from B, so the end at B is the tight side. Taking moments about O:'
        eq: P*l = T1*b
  - say: Width of the band
    passage: The section must carry the greater tension.
    eq: T1 = sigma*w*t
    find: w
    system: N-mm
    unit: mm
    marks: 1.5
answers: [P, w]
require: [P <= 600 N, 35 mm <= w <= 125 mm]
mistakes:
  # The sum of the answers for the two directions, less the right one, is the answer for the other direction.
  - {name: mixed up the tight and slack sides, eq: P = (T1 + T2)*b/l - P}
  - {name: sized the band for the difference of the tensions, eq: w = (T1 - T2)/(sigma*t)}
  - {name: took the diameter for the radius, eq: r = d}
examples:
  - given: {rotation: clockwise, power: 35, N: 200, d: 600, theta: 270, mu: 0.25, b: 88.39, l: 750, sigma: 50, t: 2.5}
    expect: {P: 292.0, w: 64.39}
  - given: {rotation: anticlockwise, power: 20, N: 250, d: 500, theta: 240, mu: 0.3, b: 80, l: 900, sigma: 55, t: 2}
    expect: {P: 379.7, w: 38.83}
