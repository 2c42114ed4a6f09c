format: 1
id: load-from-efficiency
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 2
family: machine-efficiency
text: |
  A lifting tackle has a velocity ratio of {{ VR }} and an efficiency of {{ eta }}. What load does an effort of
  {{ P }} lift?
given:
  VR: {choices: [4, 5, 6, 8]}
  eta: {range: [60, 85], step: 5, unit: '%'}
  P: {range: [120, 300], step: 20, unit: N}
steps:
  - {say: Mechanical advantage, eq: eta = MA/VR*100, find: MA, marks: 1}
  - {say: Load, eq: W = MA*P, unit: N, marks: 1}
mistakes:
  - {name: left out the efficiency, eq: MA = VR}
examples:
  - given: {VR: 8, eta: 85, P: 120}
    expect: {W: 816}
