format: 1
id: block-brake-torque
subject: Theory of Machines
topic: brakes
bloom: apply
marks: 4
also_for: [6]
family: block-brake
text: |
  The drum of the single block brake in {{ figure }} turns {{ rotation }}. The block is fixed to the lever, and is
  short enough for the forces on it to be taken at its middle. The coefficient of friction is {{ mu }}. Find the
  normal reaction on the block and the braking torque for an effort of {{ P }}.
figure: block-brake-dimensioned.svg
given:
  rotation: {choices: [clockwise, anticlockwise], same_for_all: true}
  d:  {range: [250, 400], step: 25, unit: mm}
  x:  {range: [225, 350], step: 25, unit: mm}
  l:  {range: [600, 900], step: 50, unit: mm}
  a:  {range: [30, 60], step: 5, unit: mm}
  mu: {choices: [0.25, 0.30, 0.35, 0.40]}
  P:  {range: [250, 600], step: 25, unit: N}
steps:
  - say: Moments about the fulcrum O
    marks: 1.5
    cases:
      - when: rotation == clockwise
        passage: |
          The normal reaction $R_N$ pushes the block up. The drum drags the block to the right with the friction
          force $\mu R_N$, whose line is the distance $a$ above O. Its moment helps the effort:
          $P\,l + \mu R_N\,a = R_N\,x$.
      - passage: |
          The normal reaction $R_N$ pushes the block up. The drum drags the block to the left with the friction
          force $\mu R_N$, whose line is the distance $a$ above O. Its moment opposes the effort:
          $P\,l = R_N\,x + \mu R_N\,a$.
  - say: Normal reaction
    unit: N
    marks: 1
    cases:
      - when: rotation == clockwise
        eq: R_N = P*l/(x - mu*a)
      - eq: R_N = P*l/(x + mu*a)
  - say: Friction force and braking torque
    eq: [F_t = mu*R_N, T_B = F_t*d/2]
    unit: {F_t: N, T_B: N*m}
    marks: 1.5
answers: [R_N, T_B]
# The fulcrum must stand clear of the drum.
require: [x >= d/2 + 75 mm]
mistakes:
  - {name: gave the friction force's moment the wrong sense, eq: a = -a}
  - {name: left out the friction force's moment, eq: R_N = P*l/x}
  - {name: took the diameter for the radius, eq: T_B = 2*T_B}
examples:
  - given: {rotation: clockwise, d: 300, x: 250, l: 700, a: 50, mu: 0.35, P: 400}
    expect: {R_N: 1204, T_B: 63.23}
  - given: {rotation: anticlockwise, d: 300, x: 250, l: 700, a: 50, mu: 0.35, P: 400}
    expect: {R_N: 1047, T_B: 54.95}
