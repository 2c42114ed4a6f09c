format: 1
id: efficiency-of-a-lifting-machine
subject: Engineering Mechanics
topic: lifting-machines
bloom: remember
marks: 2
family: machine-efficiency
text: |
  A machine with a velocity ratio of {{ VR }} lifts a load of {{ W }} with an effort of {{ P }}. Find its mechanical
  advantage and its efficiency.
given:
  VR: {range: [16, 30], step: 2}
  P: {range: [40, 120], step: 10, unit: N}
  k: {range: [9, 20], hidden: true}
  W: {eq: k*P, unit: N}
steps:
  - {say: Mechanical advantage, eq: MA = W/P, marks: 1}
  - {say: Efficiency, eq: eta = MA/VR*100, unit: '%', marks: 1}
answers: [MA, eta]
require: [35 % < eta < 85 %]
examples:
  - given: {VR: 22, P: 100, W: 1500}
    expect: {MA: 15, eta: 68.182}
