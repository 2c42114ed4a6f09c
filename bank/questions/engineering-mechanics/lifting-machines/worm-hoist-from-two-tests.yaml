format: 1
id: worm-hoist-from-two-tests
subject: Engineering Mechanics
topic: lifting-machines
bloom: apply
marks: 6
family: law-of-machine
system: N-mm
text: |
  A hoist has a single-start worm and a worm wheel of {{ T }} teeth. Its effort wheel is {{ D }} and its load drum
  {{ d }} in diameter. Efforts of {{ P1 }} and {{ P2 }} lift {{ W1 }} and {{ W2 }} respectively. Find the law of the
  machine and its maximum efficiency. Can any load run back when the effort is removed?
given:
  T: {range: [40, 60], step: 10}
  D: {range: [240, 400], step: 40, unit: mm}
  d: {choices: [100, 160, 200], unit: mm}
  slope: {choices: [0.02, 0.025, 0.03, 0.04], hidden: true}
  start: {range: [8, 20], step: 2, unit: N, hidden: true}
  W1: {range: [800, 1600], step: 200, unit: N}
  W2: {range: [2400, 4000], step: 400, unit: N}
  P1: {eq: slope*W1 + start, unit: N}
  P2: {eq: slope*W2 + start, unit: N}
steps:
  - {say: Velocity ratio, eq: VR = D*T/d, marks: 1}
  - say: Slope of the law
    passage: Both tests obey $P = mW + C$. Subtract one from the other.
    eq: m = (P2 - P1)/(W2 - W1)
    marks: 1.5
  - say: Constant of the law
    eq: C = P1 - m*W1
    unit: N
    so: The law of the machine is $P = {{ m }}\,W + {{ C.value }}$, in newtons.
    marks: 1.5
  - {say: Maximum efficiency, eq: eta_max = 1/(m*VR)*100, unit: '%', marks: 1}
  - say: Can a load run back?
    passage: No. Even the maximum efficiency is less than 50 %, so the hoist is **self-locking** at every load.
    marks: 1
answers: [m, C, eta_max]
require: [25 % < eta_max < 47 %]
examples:
  - given: {T: 60, D: 280, d: 160, W1: 1200, W2: 3600, P1: 44, P2: 116}
    expect: {m: 0.03, C: 8, eta_max: 31.746}
