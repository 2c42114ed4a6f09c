format: 1
id: crab-teeth-for-a-load
subject: Engineering Mechanics
topic: lifting-machines
bloom: apply
marks: 4
family: purchase-crab
system: N-mm
text: |
  A single purchase crab is to lift {{ W }} with an effort of {{ P }} at an efficiency of {{ eta }}. Its handle is
  {{ L }} long, its load drum is {{ d }} in diameter and its pinion has {{ T1 }} teeth. How many teeth must the spur
  wheel have?
given:
  L: {range: [300, 500], step: 50, unit: mm}
  d: {choices: [200, 250], unit: mm}
  T1: {range: [16, 24], step: 2}
  k: {choices: [4, 4.5, 5, 6], hidden: true}
  P: {choices: [100, 125, 150, 200], unit: N}
  eta: {choices: [60, 70, 75, 80], unit: '%'}
  W: {eq: eta*P*k*2*L/d, unit: N}
steps:
  - {say: Mechanical advantage, eq: MA = W/P, marks: 1}
  - {say: Velocity ratio needed, eq: eta = MA/VR*100, find: VR, marks: 1}
  - {say: Teeth on the spur wheel, eq: VR = (2*L/d)*(T2/T1), find: T2, marks: 2}
mistakes:
  - {name: left out the efficiency, eq: VR = MA}
examples:
  - given: {L: 350, d: 200, T1: 24, P: 150, eta: 80, W: 1890}
    expect: {T2: 108}
