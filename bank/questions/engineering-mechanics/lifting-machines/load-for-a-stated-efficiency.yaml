format: 1
id: load-for-a-stated-efficiency
subject: Engineering Mechanics
topic: lifting-machines
bloom: apply
marks: 4
family: law-of-machine
text: |
  A lifting machine has a velocity ratio of {{ VR }}. Its law is $P = {{ m }}\,W + {{ C.value }}$, where the effort
  $P$ and the load $W$ are in newtons. At what load is its efficiency {{ eta }}, and what is the effort then?
given:
  VR: {choices: [20, 25, 30, 40, 50]}
  m: {choices: [0.03, 0.04, 0.05, 0.06]}
  C: {range: [8, 24], step: 2, unit: N}
  eta: {choices: [40, 45, 50, 60], unit: '%'}
steps:
  - {say: Mechanical advantage at this efficiency, eq: eta = MA/VR*100, find: MA, marks: 1}
  - {say: Load, passage: 'Put the law of the machine in $W = \mathit{MA} \times P$.', eq: W = MA*(m*W + C), find: W, unit: N, marks: 2}
  - {say: Effort, eq: P = m*W + C, unit: N, marks: 1}
answers: [W, P]
require: [m*VR > 1.15, 0.5 < m*MA < 0.85]
examples:
  - given: {VR: 40, m: 0.04, C: 24, eta: 45}
    expect: {W: 1542.9, P: 85.714}
