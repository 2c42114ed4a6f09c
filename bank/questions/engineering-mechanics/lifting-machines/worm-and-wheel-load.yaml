format: 1
id: worm-and-wheel-load
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: worm-and-wheel
system: N-mm
text: |
  A single-start worm drives a worm wheel of {{ T }} teeth. The effort wheel on the worm is {{ D }} in diameter, and
  the load drum on the worm wheel is {{ d }} in diameter. If the efficiency is {{ eta }}, what load does an effort of
  {{ P }} lift?
given:
  T: {range: [40, 80], step: 10}
  D: {range: [240, 400], step: 40, unit: mm}
  d: {choices: [100, 160, 200], unit: mm}
  eta: {range: [30, 45], step: 5, unit: '%'}
  P: {range: [40, 90], step: 10, unit: N}
steps:
  - {say: Velocity ratio, eq: VR = D*T/d, marks: 1.5}
  - {say: Mechanical advantage, eq: eta = MA/VR*100, find: MA, marks: 1.5}
  - {say: Load lifted, eq: W = MA*P, unit: N, marks: 1}
mistakes:
  - {name: left out the efficiency, eq: MA = VR}
examples:
  - given: {T: 60, D: 320, d: 100, eta: 45, P: 40}
    expect: {W: 3456}
