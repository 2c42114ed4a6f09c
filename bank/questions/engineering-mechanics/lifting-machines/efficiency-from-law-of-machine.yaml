format: 1
id: efficiency-from-law-of-machine
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: law-of-machine
text: |
  The law of a winch is $P = {{ m }}\,W + {{ C.value }}$, where the effort $P$ and the load $W$ are in newtons. Its
  velocity ratio is {{ VR }}. Find the effort and the efficiency at a load of {{ W }}, and the maximum efficiency.
given:
  m: {choices: [0.02, 0.025, 0.04, 0.05]}
  C: {range: [10, 30], step: 5, unit: N}
  VR: {range: [25, 90], step: 5}
  W: {range: [800, 2400], step: 200, unit: N}
steps:
  - {say: Effort, eq: P = m*W + C, unit: N, marks: 1}
  - {say: Efficiency at this load, eq: [MA = W/P, eta = MA/VR*100], unit: {eta: '%'}, marks: 1.5}
  - {say: Maximum efficiency, eq: eta_max = 1/(m*VR)*100, unit: '%', marks: 1.5}
answers: [P, eta, eta_max]
require: [45 % < eta_max < 85 %]
mistakes:
  - {name: left out the constant of the law, eq: P = m*W}
examples:
  - given: {m: 0.02, C: 30, VR: 85, W: 1800}
    expect: {P: 66, eta: 32.086, eta_max: 58.823}
