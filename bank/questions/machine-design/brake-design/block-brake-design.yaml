format: 1
id: block-brake-design
subject: Machine Design
topic: brake-design
bloom: analyse
marks: 8
also_for: [6]
family: design-self-locking
system: N-mm
text: |
  The single block brake of {{ figure }} is to give a braking torque of {{ T_B }} with the drum turning
  {{ rotation }}. The coefficient of friction is {{ mu }}. The block is short, and {{ k }} times as long as it is
  wide. The pressure on its projected area may not exceed {{ p }}. Find

  1. the effort $P$
  2. the least width and length of the block
  3. whether the brake can lock itself in either direction.
figure: {file: design-block-brake-layout.svg}
given:
  rotation: {choices: [clockwise, anticlockwise], same_for_all: true}
  T_B: {range: [40, 120], step: 5, unit: N*m}
  D:   {range: [300, 400], step: 20, unit: mm}
  x:   {range: [250, 325], step: 25, unit: mm}
  l:   {range: [800, 1000], step: 50, unit: mm}
  a:   {range: [40, 80], step: 10, unit: mm}
  mu:  {choices: [0.30, 0.35, 0.40]}
  p:   {choices: [0.3, 0.4, 0.5], unit: MPa}
  k:   {choices: [1.5, 2]}
steps:
  - part: Effort
    steps:
      - say: Friction force at the drum
        eq: F_t = 2*T_B/D
        unit: N
        marks: 1
      - say: Normal reaction
        eq: R_N = F_t/mu
        unit: N
        marks: 1
      - say: Moments about the fulcrum O
        find: P
        unit: N
        marks: 2.5
        cases:
          - when: rotation == clockwise
            passage: The drum drags the block away from O, along a line above O, so friction helps the effort.
            eq: P*l + F_t*a = R_N*x
          - passage: The drum drags the block towards O, along a line above O, so friction opposes the effort.
            eq: P*l = R_N*x + F_t*a
  - part: Size of the block
    steps:
      - passage: With width $w$ and length $k\,w$, the projected area is $k\,w^2$.
        eq: R_N = p*k*w^2
        find: w
        unit: mm
        marks: 1.5
      - eq: l_b = k*w
        unit: mm
        marks: 0.5
  - part: Self-locking
    steps:
      - passage: |
          Friction helps only when the drum turns clockwise, and then $P = R_N (x - \mu a)/l$. The brake locks
          itself if $x$ is no more than
        eq: x_lock = mu*a
        unit: mm
        check: x > x_lock
        verdicts: [cannot lock itself, locks itself]
        verdict: brake
        marks: 1.5
answers: [P, w, l_b, brake]
# The block covers less than 45° of the drum, so the pressure on it is nearly uniform.
require: [P <= 600 N, l_b <= 0.38*D]
mistakes:
  - {name: took the diameter for the radius, eq: F_t = T_B/D}
  - {name: left out the moment of the friction force, eq: P = R_N*x/l}
examples:
  - given: {rotation: clockwise, T_B: 80, D: 360, x: 275, l: 900, a: 60, mu: 0.35, p: 0.4, k: 1.5}
    expect: {P: 358.4, w: 46.00, l_b: 69.01}
  - given: {rotation: anticlockwise, T_B: 80, D: 360, x: 275, l: 900, a: 60, mu: 0.35, p: 0.4, k: 1.5}
    expect: {P: 417.6, w: 46.00, l_b: 69.01}
