format: 1
id: weston-pulley-block-effort
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: pulley-block
system: N-mm
text: |
  The two pulleys in the upper block of a Weston's differential pulley block are {{ D }} and {{ d }} in diameter. The
  efficiency is {{ eta }}. Find the effort that lifts {{ W }}, and the length of chain that the effort must pull to
  raise the load by {{ x }}.
given:
  D: {range: [200, 320], step: 20, unit: mm}
  k: {choices: [20, 25, 40], unit: mm, hidden: true}
  d: {eq: D - k, unit: mm}
  eta: {range: [32, 48], step: 4, unit: '%'}
  W: {range: [1.2, 3], step: 0.2, unit: kN}
  x: {choices: [0.4, 0.6, 0.8, 1.2, 1.5], unit: m}
steps:
  - {say: Velocity ratio, eq: VR = 2*D/(D - d), marks: 1}
  - {say: Mechanical advantage, eq: eta = MA/VR*100, find: MA, marks: 1}
  - {say: Effort, eq: P = W/MA, unit: N, marks: 1}
  - {say: Chain pulled, eq: y = VR*x, unit: m, system: SI, marks: 1}
answers: [P, y]
require: [P < 400 N]
mistakes:
  - {name: left out the 2 of the movable pulley, eq: VR = VR/2}
examples:
  - given: {D: 240, d: 220, eta: 36, W: 3, x: 0.8}
    expect: {P: 347.22, y: 19.2}
