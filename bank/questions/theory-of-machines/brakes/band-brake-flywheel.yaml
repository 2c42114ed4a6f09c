format: 1
id: band-brake-flywheel
subject: Theory of Machines
topic: brakes
bloom: apply
marks: 6
also_for: [8]
family: band-brake
text: |
  The simple band brake in {{ figure }} acts on a shaft that carries a flywheel of mass {{ m }} and radius of
  gyration {{ k }}. The shaft turns {{ rotation }} at {{ N }}, with its drive cut off. The coefficient of friction
  is {{ mu }}, and a steady effort of {{ P }} is applied to the lever. Neglecting other masses and other
  friction, find

  1. the braking torque
  2. the number of turns that the flywheel makes before it stops.
figure:
  draw: band-brake
  with: {lap: theta, drum: d, lever: l, arm: b, force: P, rotation: rotation}
given:
  rotation: {choices: [clockwise, anticlockwise], same_for_all: true}
  m:     {range: [200, 500], step: 25, unit: kg}
  k:     {range: [300, 450], step: 25, unit: mm}
  N:     {range: [180, 360], step: 20, unit: rpm}
  d:     {range: [200, 350], step: 25, unit: mm}
  theta: {choices: [210, 225, 240, 270], unit: deg}
  mu:    {choices: [0.20, 0.25, 0.30]}
  b:     {range: [60, 100], step: 10, unit: mm}
  l:     {range: [280, 440], step: 20, unit: mm}
  P:     {range: [100, 240], step: 20, unit: N}
steps:
  - part: Braking torque
    steps:
      - say: Tensions in the band
        unit: N
        marks: 2
        cases:
          - when: rotation == clockwise
            passage: |
              The drum drags the band towards B, so the end at B is the slack side. Moments about O give
              $P\,l = T_2\,b$.
            eq: [T2 = P*l/b, T1 = T2*exp(mu*theta)]
          - passage: |
              The drum drags the band away from B, so the end at B is the tight side. Moments about O give
              $P\,l = T_1\,b$.
            eq: [T1 = P*l/b, T2 = T1/exp(mu*theta)]
      - say: Torque on the drum
        eq: T_B = (T1 - T2)*d/2
        unit: N*m
        marks: 1
  - part: Turns before stopping
    steps:
      - say: Kinetic energy of the flywheel
        eq: [omega = 2*pi*N/60, I = m*k^2, E = I*omega^2/2]
        unit: {omega: rad/s, I: kg*m^2, E: J}
        marks: 2
      - say: Number of turns
        passage: The work done against the brake in $n$ turns uses up this energy.
        eq: E = 2*pi*n*T_B
        find: n
        marks: 1
answers: [T_B, n]
require: [5 <= n <= 100]
mistakes:
  # The sum of the answers for the two directions, less the right one, is the answer for the other direction.
  - {name: mixed up the tight and slack sides, eq: T_B = (T1/T2 - T2/T1)*P*l/b*d/2 - T_B}
  - {name: left out the half in the kinetic energy, eq: E = 2*E}
  - {name: gave the angle in radians for the turns, eq: n = E/T_B}
examples:
  - given: {rotation: clockwise, m: 250, k: 300, N: 200, d: 200, theta: 225, mu: 0.25, b: 100, l: 280, P: 120}
    expect: {T_B: 56.08, n: 14.00}
  - given: {rotation: anticlockwise, m: 400, k: 350, N: 240, d: 300, theta: 240, mu: 0.3, b: 80, l: 400, P: 200}
    expect: {T_B: 107.3, n: 22.95}
