format: 1
id: single-purchase-crab-effort
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: purchase-crab
system: N-mm
text: |
  The handle of a single purchase crab is {{ L }} long, and its load drum is {{ d }} in diameter. The pinion has
  {{ T1 }} teeth and the spur wheel has {{ T2 }}. Find the velocity ratio, and the effort that lifts {{ W }} at an
  efficiency of {{ eta }}.
given:
  L: {range: [300, 500], step: 50, unit: mm}
  d: {choices: [125, 200, 250], unit: mm}
  T1: {choices: [15, 18, 20, 24]}
  k: {range: [4, 6], hidden: true}
  T2: {eq: k*T1}
  W: {range: [1.2, 3], step: 0.3, unit: kN}
  eta: {range: [60, 80], step: 5, unit: '%'}
steps:
  - {say: Velocity ratio, eq: VR = (2*L/d)*(T2/T1), marks: 1.5}
  - {say: Mechanical advantage, eq: eta = MA/VR*100, find: MA, marks: 1.5}
  - {say: Effort, eq: P = W/MA, unit: N, marks: 1}
answers: [VR, P]
require: [P < 300 N]
mistakes:
  - {name: took the handle for a diameter, eq: VR = VR/2}
  - {name: left out the efficiency, eq: MA = VR}
examples:
  - given: {L: 300, d: 125, T1: 24, T2: 120, W: 1.8, eta: 60}
    expect: {VR: 24, P: 125}
  - given: {L: 400, d: 200, T1: 16, T2: 80, W: 2, eta: 75}
    expect: {VR: 20, P: 133.33}
