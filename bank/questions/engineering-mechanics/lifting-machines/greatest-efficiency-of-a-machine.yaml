format: 1
id: greatest-efficiency-of-a-machine
subject: Engineering Mechanics
topic: lifting-machines
bloom: remember
marks: 2
family: law-of-machine
text: |
  A machine with a velocity ratio of {{ VR }} follows the law $P = {{ m }}\,W + {{ C.value }}$, where the effort $P$
  and the load $W$ are in newtons. Find its maximum mechanical advantage and its maximum efficiency.
given:
  m: {choices: [0.02, 0.025, 0.04, 0.05, 0.08]}
  C: {range: [6, 18], step: 2, unit: N}
  VR: {range: [15, 120], step: 5}
steps:
  - {say: Maximum mechanical advantage, eq: MA_max = 1/m, marks: 1}
  - {say: Maximum efficiency, eq: eta_max = MA_max/VR*100, unit: '%', marks: 1}
answers: [MA_max, eta_max]
require: [35 % < eta_max < 85 %]
examples:
  - given: {m: 0.025, C: 12, VR: 85}
    expect: {MA_max: 40, eta_max: 47.059}
