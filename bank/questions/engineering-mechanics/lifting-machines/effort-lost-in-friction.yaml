format: 1
id: effort-lost-in-friction
subject: Engineering Mechanics
topic: lifting-machines
bloom: remember
marks: 2
family: machine-losses
text: |
  A hoist has a velocity ratio of {{ VR }}. It needs an effort of {{ P }} to raise {{ W }}. Find the ideal effort and
  the effort lost in friction.
given:
  VR: {choices: [20, 25, 40, 50]}
  W: {range: [1200, 4000], step: 200, unit: N}
  P: {range: [70, 220], step: 10, unit: N}
steps:
  - {say: Ideal effort, eq: P_i = W/VR, unit: N, marks: 1}
  - {say: Effort lost in friction, eq: P_f = P - P_i, unit: N, marks: 1}
answers: [P_i, P_f]
require: [0.4 < P_i/P < 0.8, P_i != P_f]
examples:
  - given: {VR: 40, W: 2800, P: 130}
    expect: {P_i: 70, P_f: 60}
